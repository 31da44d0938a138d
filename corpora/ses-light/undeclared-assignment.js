/*---
clause: sec-putvalue
---*/
"use strict";
var result = "assigned";
try {
  undeclared = 1;
} catch (error) {
  result = error.name;
}
print(result);
