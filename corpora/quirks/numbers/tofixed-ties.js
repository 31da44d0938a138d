/*---
title: toFixed rounds an exact tie away from zero
clause: sec-number.prototype.tofixed
source: https://bugs.openjdk.org/browse/JDK-8135000
---*/
var ties = [1 / 2, -1 / 2, 5 / 2];
for (var i = 0; i < ties.length; i++) print(ties[i].toFixed(0));
print((1 / 8).toFixed(2));
