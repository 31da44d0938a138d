/*---
clause: sec-ordinaryhasinstance
---*/
"use strict";
function Point() {}
var origin = {};
print(Point.prototype instanceof Point, origin.isPrototypeOf(origin));
