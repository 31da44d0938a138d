# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: A literal calls whatever Object or Array now names
clause: sec-object-initializer-runtime-semantics-evaluation
witness: |
  (function (Object) { print(String({})); })(function () { return new Number(); });
core: |
  (option literals-call-constructors)
