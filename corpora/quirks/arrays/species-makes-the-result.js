/*---
title: map and slice build their result through Symbol.species
clause: sec-arrayspeciescreate
source: Observed on Nashorn 15.7
---*/
function Result() {}
var list = [1, 2];
list.constructor = {};
list.constructor[Symbol.species] = Result;
print(list.map(String) instanceof Result);
print(list.slice() instanceof Result);
