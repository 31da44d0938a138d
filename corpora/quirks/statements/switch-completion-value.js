/*---
title: A switch keeps its last value through break and continue
clause: sec-runtime-semantics-caseblockevaluation
source: https://github.com/boa-dev/boa/pull/3205
---*/
print(String(eval("switch (1) { case 1: 'first'; case 2: break; }")));
print(String(eval("do { switch (1) { case 1: 'second'; default: continue; } } while (false)")));
print(String(eval("switch (1) { case 1: 'third'; case 2: { break; } }")));
