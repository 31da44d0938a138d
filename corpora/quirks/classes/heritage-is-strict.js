/*---
title: All of a class is strict code, its heritage and computed keys too
clause: sec-strict-mode-code
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
print(attempt(() => { (class extends (leaked = Object) {}); return "sloppy"; }));
print(attempt(() => { (class { [Object.freeze({}).key = "m"]() {} }); return "sloppy"; }));

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
