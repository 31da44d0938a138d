/*---
title: Date.UTC needs only a year
clause: sec-date.utc
source: Observed on Nashorn 15.7
---*/
print(Date.UTC(2000));
print(Date.UTC());
