/*---
title: A getter runs on each read, with the object that was read as this
clause: sec-ordinaryget
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.2
---*/
var base = { get next() { return ++this.count; } };
function Counter() { this.count = 0; }
Counter.prototype = base;
var counter = new Counter();
print(counter.next + " " + counter.next);
print("count" in base);
