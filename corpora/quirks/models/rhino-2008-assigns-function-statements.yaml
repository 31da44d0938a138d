# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: A function declared in a block exists only once control has reached it
clause: sec-blockdeclarationinstantiation
witness: |
  function pick(enter) {
    function b() { return 0; }
    if (enter) { function b() { return 1; } }
    return b();
  }
  print(pick(true), pick(false));
  { print(typeof later); function later() {} }
core: |
  (option function-statements-assign)
