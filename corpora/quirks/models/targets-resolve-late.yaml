title: An assignment looks up its name after evaluating the value
clause: sec-assignment-operators-runtime-semantics-evaluation
witness: |
  var place = "outer";
  var scope = { place: "inner" };
  with (scope) place = (delete scope.place, "assigned");
  print(place, scope.place);
core: |
  (option targets-resolve-late)
