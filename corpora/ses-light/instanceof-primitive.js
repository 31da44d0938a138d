/*---
clause: sec-ordinaryhasinstance
---*/
"use strict";
print(1 instanceof Object);
