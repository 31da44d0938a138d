/*---
title: Awaiting a native promise takes one job and does not call its then
clause: await
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
const settled = Promise.resolve();
settled.then = () => print("then called");
(async () => { await settled; print("awaited"); })();
Promise.resolve().then(() => print(1)).then(() => print(2));
