/*---
title: A BigInt compares exactly with numbers and strings
clause: sec-islessthan
source: Observed to stop with an error on Nashorn 15.7
---*/
print(9007199254740993n > 9007199254740992);
print(9007199254740993n > "9007199254740992");
print(1n < "1.5");
print(0n == "");
