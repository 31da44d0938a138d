/*---
clause: sec-arraycreate
---*/
"use strict";
var list = [];
list[4] = "fifth";
print(list.length);
