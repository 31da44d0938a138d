# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: A call of a catch parameter gets the scope as this
clause: sec-runtime-semantics-catchclauseevaluation
witness: |
  x = 0;
  function spy() { return this; }
  try { throw spy; } catch (spy) { spy().x = 1; print(x === 1); }
  print(x);
core: |
  (option object-scopes)
