/*---
title: A quantifier clears its captures at each iteration
clause: sec-runtime-semantics-repeatmatcher-abstract-operation
source: Observed on Nashorn 15.7
---*/
print(JSON.stringify(/(?:(x)|(y))+/.exec("xy")));
