// biome-ignore-all lint: this opens every generated program, so it is ES5 and calls few built-ins.
var events, kept, turns;
function show(value, depth) {
  var text = "";
  if (typeof value === "string") {
    for (var i = 0; i < value.length && i < 200; i++) {
      text += value[i] >= " " && value[i] <= "~" ? value[i] : "\\" + value.charCodeAt(i) + ";";
    }
    return '"' + text + '"';
  }
  if (typeof value === "function" || typeof value === "symbol") return typeof value;
  if (typeof value === "bigint") return value + "n";
  if (Object(value) !== value) return value === 0 && 1 / value < 0 ? "-0" : "" + value;
  if (value instanceof Error) return value.name;
  if (depth > 2) return "...";
  var inner = (depth || 0) + 1;
  var kind = Object.prototype.toString.call(value);
  if (value instanceof Date) text += value.getTime();
  if (value instanceof RegExp) text += show(value.source) + show(value.lastIndex, inner);
  if (Array.isArray(value)) text += value.length;
  if (kind === "[object Map]" || kind === "[object Set]") value = value.entries();
  for (var step, n = 0; typeof value.next === "function" && n < 9; n++) {
    if ((step = value.next()).done) break;
    text += " " + show(step.value, inner);
  }
  var keys = Object.keys(value);
  for (var k = 0; k < keys.length && k < 40; k++) {
    var own = Object.getOwnPropertyDescriptor(value, keys[k]);
    text += " " + show(keys[k]) + (own.writable ? "=" : ":") + show(own.value, inner);
  }
  return kind + "{" + text + (Object.isExtensible(value) ? "}" : "}!");
}
function log(value) {
  events += " " + show(value);
  return value;
}
function keep(value) {
  return (kept = value);
}
function again() {
  return turns++ < 3;
}
function spy(name, value) {
  function method(kind) {
    return function () {
      events += " " + name + "." + kind;
      return value;
    };
  }
  return { valueOf: method("valueOf"), toString: method("toString") };
}
function watched(object) {
  var copy = {};
  Object.keys(object).forEach(function (key) {
    Object.defineProperty(copy, key, {
      get: function () {
        events += " get " + key;
        return object[key];
      },
      set: function (value) {
        events += " set " + key;
        object[key] = value;
      },
      enumerable: true,
      configurable: true,
    });
  });
  return copy;
}
function traced(target) {
  var handler = {};
  Object.getOwnPropertyNames(Reflect).forEach(function (trap) {
    handler[trap] = function (object, key) {
      events += " " + trap + (typeof key === "string" ? " " + show(key) : "");
      return Reflect[trap].apply(null, arguments);
    };
  });
  return new Proxy(target, handler);
}
function check(body) {
  var result, effects;
  events = "";
  kept = turns = 0;
  try {
    result = body();
    effects = events;
    result = show(result) + " leaves " + show(kept);
  } catch (error) {
    effects = events;
    result = "throws " + (error instanceof Error ? error.name : typeof error);
  }
  print(result + " after" + effects);
}
