title: A with statement ignores Symbol.unscopables
clause: sec-object-environment-records-hasbinding-n
witness: |
  var keys = "outer";
  var scope = { keys: 1 };
  scope[Symbol.unscopables] = { keys: true };
  with (scope) print(keys);
core: |
  (define (HasWithBinding object name) sec-object-environment-records-hasbinding-n
    (HasProperty object name))
