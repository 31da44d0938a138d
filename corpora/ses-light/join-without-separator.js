/*---
clause: sec-array.prototype.join
---*/
"use strict";
print([].join.call({ 0: "a", 1: "b", 2: "c", length: 2 }, "-"));
