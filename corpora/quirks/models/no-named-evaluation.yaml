title: An anonymous function takes no name from its variable or key
clause: sec-runtime-semantics-namedevaluation
witness: |
  var named = function () {};
  print(named.name, { key: function () {} }.key.name);
core: |
  (option no-named-evaluation)
