/*---
title: A function that eval declares can be deleted, also when a block declares it again
clause: sec-evaldeclarationinstantiation
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
print(eval("function plain() {} delete plain"));
print(eval("function twice() {} if (true) { function twice() {} } delete twice"));
print(typeof plain + " " + typeof twice);
