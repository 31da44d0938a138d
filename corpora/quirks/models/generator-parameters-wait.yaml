title: A generator destructures its parameters at its first next, not at the call
clause: sec-runtime-semantics-evaluategeneratorbody
witness: |
  function* lazy({ part }) {}
  var generator = lazy({ get part() { print("read"); } });
  print("called");
  generator.next();
core: |
  (option generator-parameters-wait)
