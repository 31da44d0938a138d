/*---
title: A field is defined, and passes by an inherited setter
clause: sec-definefield
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
class Base { set value(ignored) { print("setter"); } }
class Derived extends Base { value = "own"; }
print(new Derived().value);
