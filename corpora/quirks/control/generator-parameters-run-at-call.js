/*---
title: A generator evaluates its parameters at the call, before it reads its prototype
clause: sec-runtime-semantics-evaluategeneratorbody
source: Observed on node 20
---*/
var replacement = {};
function* generate(unused = (generate.prototype = replacement)) {}
print(Object.getPrototypeOf(generate()) === replacement);
