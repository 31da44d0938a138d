/*---
title: yield* closes an iterator that has no throw method, and throws a TypeError
clause: sec-generator-function-definitions-runtime-semantics-evaluation
source: Observed to stop with an error on Nashorn 15.7
---*/
var inner = {
  next: function () { return { done: false }; },
  return: function () { print("closed"); return {}; }
};
inner[Symbol.iterator] = function () { return inner; };
var generator = (function* () { yield* inner; })();
generator.next();
print(attempt(function () { generator.throw(new RangeError()); }));

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
