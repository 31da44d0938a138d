/*---
title: A module is strict, has no this, and keeps its variables off the global object
clause: sec-module-environment-records-getthisbinding
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
var declared = 1;
print(this);
print("declared" in globalThis);
print(attempt(() => { undeclared = 1; }));

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
