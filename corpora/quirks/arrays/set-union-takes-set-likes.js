/*---
title: Set.prototype.union takes anything with size, has and keys
clause: sec-set.prototype.union
source: Observed to stop with an error on Nashorn 15.7, node 20, SpiderMonkey 102
---*/
var setLike = new Map([[2, "two"], [3, "three"]]);
print(Array.from(new Set([1, 2]).union(setLike)).join(" "));
print(attempt(function () { return new Set().union([1]); }));

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
