/*---
title: using disposes in reverse order at the end of the block
clause: sec-disposeresources
source: Observed to stop with an error on all six engines
---*/
const resource = (name) => ({ [Symbol.dispose]() { print("disposed " + name); } });
{
  using first = resource("first");
  using second = resource("second");
  print("body");
}
