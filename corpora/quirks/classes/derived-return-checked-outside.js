/*---
title: A derived constructor's bad return value cannot be caught inside it
clause: sec-ecmascript-function-objects-construct-argumentslist-newtarget
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
class Derived extends Object {
  constructor() {
    super();
    try { return 1; } catch (e) { return {}; }
  }
}
print(attempt(() => new Derived()));

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
