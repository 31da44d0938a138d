/*---
title: The name of a function expression is visible only inside it
clause: sec-runtime-semantics-instantiateordinaryfunctionexpression
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
var countDown = function again(n) { return n === 0 ? "done" : again(n - 1); };
print(typeof again);
this.again = null;
print(countDown(2));
