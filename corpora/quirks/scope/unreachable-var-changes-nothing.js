/*---
title: The place of an unreachable var has no bearing on a function in an if
clause: sec-functiondeclarations-in-ifstatement-statement-clauses
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
function varFirst() {
  if (true) function which() { return "if"; }
  return which();
  var which;
  function which() { return "hoisted"; }
}
function varLast() {
  if (true) function which() { return "if"; }
  return which();
  function which() { return "hoisted"; }
  var which;
}
print(varFirst());
print(varLast());
