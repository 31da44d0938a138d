title: An array pattern reads indices and ignores the iterator
clause: sec-runtime-semantics-iteratorbindinginitialization
witness: |
  var [first] = new Set(["iterated"]);
  print(first);
core: |
  (option array-patterns-index)
