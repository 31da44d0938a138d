/*---
clause: sec-isstrictlyequal
---*/
"use strict";
var one = { valueOf: function () { return 1; } };
print(one === 1);
