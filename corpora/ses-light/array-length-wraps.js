/*---
clause: sec-array
---*/
"use strict";
var result;
try {
  result = new Array(-1).length;
} catch (error) {
  result = error.name;
}
print(result);
