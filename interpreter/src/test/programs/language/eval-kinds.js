// Direct or indirect, sloppy or strict: each declares its variables in a different place.
function kinds() {
  var local = "outer";
  eval("var direct = local");
  eval("'use strict'; var strictDirect = local");
  (0, eval)("var indirect = typeof local");
  (0, eval)("'use strict'; var strictIndirect = 1");
  print(direct, typeof strictDirect, indirect, typeof strictIndirect);
  print(delete direct, typeof direct, delete local);
}
kinds();

function nested(a) {
  eval("eval('var b = a; a = 2; function c() { return b; }')");
  return [a, arguments[0], c()];
}
print(nested(1));

try {
  (function () {
    let taken;
    {
      eval("var taken");
    }
  })();
} catch (error) {
  print(error.name);
}

with ({ x: 1 }) {
  print(eval("x; try { 2; } finally { 3; }"), eval("1; do { 4; break; } while (true)"), eval("x"));
}

class Holder {
  #secret = 5;
  static read(from) {
    return eval("from.#secret");
  }
}
print(Holder.read(new Holder()));
