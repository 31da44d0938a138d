/*---
title: A module can await at its top level, which lets earlier jobs run
clause: sec-source-text-module-record-execute-module
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
Promise.resolve().then(() => print("job"));
print("before");
print(await "after");
