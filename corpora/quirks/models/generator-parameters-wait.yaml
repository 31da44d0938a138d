title: A generator binds its parameters at its first next, not at the call
clause: sec-runtime-semantics-evaluategeneratorbody
witness: |
  function* lazy(first = print("bound")) {}
  var generator = lazy();
  print("called");
  generator.next();
core: |
  (option generator-parameters-wait)
