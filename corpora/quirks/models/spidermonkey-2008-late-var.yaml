# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: An unreachable var decides which of two functions counts
clause: sec-functiondeclarationinstantiation
witness: |
  print((function () { if (true) function g() { return 0; } return g(); var g; function g() { return 1; } })());
  print((function () { if (true) function g() { return 0; } return g(); function g() { return 1; } var g; })());
core: |
  (option late-var-pins-function)
