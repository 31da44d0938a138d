title: A const in a block belongs to the function, and keeps its first value
clause: sec-blockdeclarationinstantiation
witness: |
  (function () {
    for (var n = 1; n < 3; n++) {
      const twice = 2 * n;
      print(twice);
    }
    print(typeof twice);
  })();
core: |
  (option constants-leave-blocks)
