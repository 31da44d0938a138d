title: All turns of a for loop share one let binding
clause: sec-createperiterationenvironment
witness: |
  var readers = [];
  for (let i = 0; i < 2; i++) readers.push(function () { return i; });
  print(readers[0]());
core: |
  (option loops-share-bindings)
