/*---
title: Two closures of one source text share no properties
clause: sec-ordinaryfunctioncreate
source: Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript, section 3.1
---*/
function make() {
  function inner() {}
  return inner;
}
var one = make();
var other = make();
one.mark = true;
print(one === other);
print(other.mark);
