/*---
title: A getter runs on each read, with the object that was read as this
clause: sec-ordinaryget
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.2
---*/
var base = { get next() { return ++this.count; } };
var counter = Object.create(base);
counter.count = 0;
print(counter.next + " " + counter.next);
print("count" in base);
