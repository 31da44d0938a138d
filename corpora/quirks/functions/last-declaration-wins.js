/*---
title: The last declaration of a function wins, even after the return
clause: sec-functiondeclarationinstantiation
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
function pick() {
  function which() { return "first"; }
  return which();
  function which() { return "last"; }
}
print(pick());
