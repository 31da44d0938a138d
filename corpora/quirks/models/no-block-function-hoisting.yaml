title: A function in a block stays there, as if Annex B did not exist
clause: sec-block-level-function-declarations-web-legacy-compatibility-semantics
witness: |
  (function () {
    { function inner() {} }
    print(typeof inner);
  })();
core: |
  (option no-block-function-hoisting)
