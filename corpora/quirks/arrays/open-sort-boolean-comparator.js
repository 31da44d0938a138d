/*---
title: An inconsistent comparator leaves the order to the implementation
clause: sec-sortindexedproperties
source: https://github.com/tc39/ecma262/issues/902
---*/
var ages = [31, 8, 54, 19, 2];
ages.sort(function (left, right) { return left > right; });
print(ages.join(" "));
