/*---
clause: sec-array.prototype
---*/
"use strict";
print({} instanceof Array);
