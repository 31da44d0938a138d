title: The name of a function expression can be assigned
clause: sec-runtime-semantics-instantiateordinaryfunctionexpression
witness: |
  (function self() { self = 1; print(typeof self); })();
core: |
  (option writable-function-names)
