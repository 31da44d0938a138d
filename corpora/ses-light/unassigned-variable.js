/*---
clause: sec-functiondeclarationinstantiation
---*/
"use strict";
function unassigned() {
  var x;
  return x;
}
print(unassigned());
