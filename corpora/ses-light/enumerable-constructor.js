/*---
clause: sec-makeconstructor
---*/
"use strict";
var f = function () {};
print(f.prototype.propertyIsEnumerable("constructor"));
