/*---
clause: sec-enumerate-object-properties
---*/
"use strict";
function Child() {}
Child.prototype = { inherited: 1 };
var found = "nothing";
for (var key in new Child()) {
  found = key;
}
print(found);
