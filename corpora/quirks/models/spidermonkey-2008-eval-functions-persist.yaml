# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: A function that an eval declares in a block cannot be deleted
clause: sec-evaldeclarationinstantiation
witness: |
  print(eval("function a() {}; delete a"));
  print(eval("function a() {}; if (1) { function a() { return 1; } }; delete a"));
core: |
  (option function-statements-persist)
