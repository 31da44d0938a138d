/*---
title: An element of arguments aliases its parameter until it is deleted
clause: sec-arguments-exotic-objects-delete-p
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
function assign(remove, parameter) {
  if (remove) delete arguments[1];
  arguments[1] = "new";
  return parameter;
}
print(assign(false, "old"));
print(assign(true, "old"));
