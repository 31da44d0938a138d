title: A lexical variable is undefined before its declaration
clause: sec-declarative-environment-records-getbindingvalue-n-s
witness: |
  (function () {
    try { print(late); } catch (error) { print(error.name); }
    let late = 1;
  })();
core: |
  (define (Initialized value name) sec-declarative-environment-records-getbindingvalue-n-s
    (if (%same name "this")
      (Replaced value name)
      (unless (%same value uninitialized) value)))
