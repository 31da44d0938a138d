# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: The last declaration of a function wins, even in a branch that is not taken
clause: sec-block-level-function-declarations-web-legacy-compatibility-semantics
witness: |
  if (true) { function a() { return 1; } } else { function a() { return 0; } }
  print(a());
core: |
  (option function-statements-hoist)
