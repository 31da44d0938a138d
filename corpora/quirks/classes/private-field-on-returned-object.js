/*---
title: A private field lands on whatever the parent returns, and only once
clause: sec-privatefieldadd
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
class Passing { constructor(object) { return object; } }
class Stamp extends Passing {
  #mark;
  static isOn(object) { return #mark in object; }
}
const target = {};
new Stamp(target);
print(Stamp.isOn(target) + " " + Stamp.isOn(new Proxy(target, {})));
print(attempt(() => new Stamp(target)));

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
