/*---
clause: sec-function.prototype.apply
---*/
"use strict";
print(function () { return "called"; }.apply(null, null));
