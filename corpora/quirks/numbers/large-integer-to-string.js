/*---
title: A large integer prints its shortest digits, padded with zeros
clause: sec-numeric-types-number-tostring
source: https://bugs.openjdk.org/browse/JDK-8141505
---*/
print(String(7.77777777777777e18));
print(String(-1.23456789e18));
print("" + 9.1e18);
