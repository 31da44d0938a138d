/*---
title: A BigInt converts to the nearest number, and back exactly
clause: sec-number-constructor-number-value
source: Observed to stop with an error on Nashorn 15.7
---*/
print(Number(9007199254740993n) + " " + Number(9007199254740995n));
print(String(BigInt(1e23)));
print(String(BigInt.asIntN(8, 255n)));
