/*---
title: Integer keys beyond the array indices keep their order of creation
clause: sec-ordinaryownpropertykeys
source: https://github.com/tc39/ecma262/pull/1242
---*/
var bag = {};
bag.word = 0;
bag[6000000000] = 0;
bag[5000000000] = 0;
bag[12] = 0;
print(Object.keys(bag).join(" "));
