/*---
clause: sec-array-initializer
---*/
"use strict";
print(["first", "second"][1]);
