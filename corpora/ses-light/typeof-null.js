/*---
clause: sec-typeof-operator
---*/
"use strict";
print(typeof null);
