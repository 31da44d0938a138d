/*---
clause: sec-createunmappedargumentsobject
---*/
"use strict";
function second() {
  return arguments[1];
}
print(second("first", "second"));
