title: A function in a block always becomes a variable too
clause: sec-block-level-function-declarations-web-legacy-compatibility-semantics
witness: |
  (function () { "use strict"; { function inner() {} } print(typeof inner); })();
  (function (given) { { function given() {} } print(typeof given); })(1);
core: |
  (option block-functions-always-hoist)
