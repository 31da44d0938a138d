/*---
title: take() pulls no more than it needs, and then closes its source
clause: sec-iterator.prototype.take
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2, node 20, SpiderMonkey 102
---*/
function* naturals() {
  try { for (var n = 1; ; n++) yield n; } finally { print("closed at " + n); }
}
print(naturals().map(function (n) { return n * n; }).take(3).toArray().join(" "));
