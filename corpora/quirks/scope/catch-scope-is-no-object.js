/*---
title: Calling the caught value does not hand it the scope of the catch as this
clause: sec-runtime-semantics-catchclauseevaluation
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
var global = this;
try {
  throw function () { return this; };
} catch (caught) {
  print(caught() === global);
}
