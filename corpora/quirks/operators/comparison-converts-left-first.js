/*---
title: Every comparison converts its left operand first
clause: sec-islessthan
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 2.3
---*/
var order = "";
var left = { valueOf: function () { order += "L"; return 1; } };
var right = { valueOf: function () { order += "R"; return 2; } };
left < right;
left > right;
left <= right;
left >= right;
print(order);
