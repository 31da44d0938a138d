/*---
title: super() evaluates its arguments before it finds that the parent is no constructor
clause: sec-super-keyword-runtime-semantics-evaluation
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
let evaluated = false;
class Orphan extends Object {
  constructor() { super(evaluated = true); }
}
Object.setPrototypeOf(Orphan, Math.max);
print(attempt(() => new Orphan()));
print(evaluated);

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
