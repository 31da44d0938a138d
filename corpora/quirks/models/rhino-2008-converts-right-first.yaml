# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: The operators > and <= convert their right operand first
clause: sec-relational-operators-runtime-semantics-evaluation
witness: |
  var x = 0;
  var a = { valueOf: function () { x = 1; } }, b = { valueOf: function () { x = 2; } };
  a > b;
  print(x);
core: |
  (define (Greater x y) sec-relational-operators-runtime-semantics-evaluation
    (%same (IsLessThan y x true) true))
  (define (LessOrEqual x y) sec-relational-operators-runtime-semantics-evaluation
    (%same (IsLessThan y x true) false))
