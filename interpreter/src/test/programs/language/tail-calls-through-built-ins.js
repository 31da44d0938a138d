// call, apply and Reflect.apply each end in a tail call, so none of these runs out of depth.
"use strict";
const viaCall = (count) => (count === 0 ? "call" : viaCall.call(null, count - 1));
const viaApply = (count) => (count === 0 ? "apply" : viaApply.apply(null, [count - 1]));
const viaReflect = (count) => (count === 0 ? "Reflect" : Reflect.apply(viaReflect, null, [count - 1]));
print(viaCall(9000), viaApply(9000), viaReflect(9000));
