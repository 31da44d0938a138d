/*---
title: A hole after a spread stays a hole
clause: sec-runtime-semantics-arrayaccumulation
source: https://github.com/oracle/graaljs/issues/668
---*/
const none = [];
const a = [...none, , "end"];
print(Object.keys(a).join() + " of " + a.length);
const b = [..."pq", , , "end"];
print(Object.keys(b).join() + " of " + b.length);
