/*---
title: Literals do not call what the globals Object and Array now hold
clause: sec-object-initializer-runtime-semantics-evaluation
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
var calls = 0;
var original = Object;
Object = Array = function () { calls++; };
var made = [{}];
print(calls);
print(original.getPrototypeOf(made[0]) === original.prototype);
