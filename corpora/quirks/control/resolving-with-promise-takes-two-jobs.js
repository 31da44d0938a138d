/*---
title: Resolving with a promise takes two more jobs than resolving with a value
clause: sec-newpromiseresolvethenablejob
source: Observed to stop with an error on Nashorn 15.7
---*/
new Promise(function (resolve) { resolve(Promise.resolve()); }).then(function () { print("nested"); });
Promise.resolve()
  .then(function () { print(1); })
  .then(function () { print(2); })
  .then(function () { print(3); });
