/*---
clause: sec-performeval
---*/
"use strict";
var result;
try {
  eval("(");
} catch (error) {
  result = error.name;
}
print(result);
