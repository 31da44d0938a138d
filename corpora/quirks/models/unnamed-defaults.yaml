title: An anonymous function takes no name as a default value
clause: sec-runtime-semantics-keyedbindinginitialization
witness: |
  var { first = function () {} } = {};
  print(first.name);
core: |
  (option unnamed-defaults)
