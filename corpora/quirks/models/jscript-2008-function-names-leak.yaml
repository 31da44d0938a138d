# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: The name of a function expression is a variable around it
clause: sec-runtime-semantics-instantiateordinaryfunctionexpression
witness: |
  var a = function b() { return typeof b; };
  print(typeof b);
  b = 1;
  print(a());
core: |
  (option function-names-leak)
