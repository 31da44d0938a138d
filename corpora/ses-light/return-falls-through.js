/*---
clause: sec-block-runtime-semantics-evaluation
---*/
"use strict";
function sign(n) {
  if (n < 0) {
    return "negative";
  }
  return "positive";
}
print(sign(-1));
