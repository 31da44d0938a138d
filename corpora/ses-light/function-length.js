/*---
clause: sec-setfunctionlength
---*/
"use strict";
print(function (a, b) {}.length);
