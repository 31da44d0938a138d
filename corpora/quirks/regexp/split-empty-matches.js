/*---
title: split passes over an empty match at the start of a piece
clause: sec-regexp.prototype-%symbol.split%
source: https://github.com/mozilla/rhino/issues/1393
---*/
print(JSON.stringify("q".split(/()/)));
print(JSON.stringify("xyxy".split(/(?:xy)*/)));
print(JSON.stringify("k".split(/(k?)(m?)/)));
