/*---
title: The last digits of a power are left to the implementation
clause: sec-numeric-types-number-exponentiate
source: https://github.com/nodejs/node/issues/30083
---*/
var pairs = [[10, -5], [10, -17], [5, -4], [10, 308], [7, 0.3]];
for (var i = 0; i < pairs.length; i++) {
  print(String(Math.pow(pairs[i][0], pairs[i][1])));
}
