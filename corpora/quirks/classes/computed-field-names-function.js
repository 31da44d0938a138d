/*---
title: A function in a field with a computed key takes that key as its name
clause: sec-runtime-semantics-classfielddefinitionevaluation
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
const key = "computed";
class Holder {
  [key] = () => {};
  static [key] = class {};
  #hidden = function () {};
  hiddenName() { return this.#hidden.name; }
}
print([new Holder()[key].name, Holder[key].name, new Holder().hiddenName()].join(" "));
