title: An indirect eval in strict code parses its source as strict
clause: sec-performeval
witness: |
  "use strict";
  try { print((0, eval)("with ({ a: 1 }) a")); } catch (error) { print(error.name); }
core: |
  (option indirect-eval-parses-as-caller)
