title: Strict code may assign to a global that its right side creates
clause: sec-putvalue
witness: |
  "use strict";
  try { late = (this.late = 1, 2); print(late); } catch (error) { print(error.name); }
core: |
  (define (SetGlobal name resolved value strict) sec-putvalue
    (Replaced name (or resolved (HasGlobal name)) value strict))
