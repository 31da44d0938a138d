/*---
clause: sec-bitwise-not-operator
---*/
"use strict";
print(~{ valueOf: function () { return 5; } });
