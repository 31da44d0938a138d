/*---
title: Symbol.toPrimitive is told which conversion is wanted
clause: sec-toprimitive
source: Observed on Nashorn 15.7
---*/
var hints = [];
var probe = {};
probe[Symbol.toPrimitive] = function (hint) { hints.push(hint); return 1; };
probe + 1;
probe * 1;
probe == 1;
probe < 1;
String(probe);
print(hints.join(" "));
