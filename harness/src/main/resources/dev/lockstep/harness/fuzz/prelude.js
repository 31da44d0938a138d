// biome-ignore-all lint: this opens every generated program, so it is ES5 and calls few built-ins.
var events,
  kept,
  turns,
  waiting,
  realm = this;
function quote(string) {
  if (!/[^ -~]/.test(string)) return '"' + string + '"';
  for (var text = "", i = 0; i < string.length && i < 200; i++) {
    text += string[i] >= " " && string[i] <= "~" ? string[i] : "\\" + string.charCodeAt(i) + ";";
  }
  return '"' + text + '"';
}
function show(value, depth) {
  var type = typeof value;
  if (type === "number") return value === 0 && 1 / value < 0 ? "-0" : "" + value;
  if (type === "string") return quote(value);
  if (type === "function") return type;
  if (type !== "object" || value === null) return String(value) + (type === "bigint" ? "n" : "");
  if (depth > 3 || value === realm) return "...";
  var inner = (depth || 0) + 1;
  if (value instanceof Error) return value.name + (value.errors ? show(value.errors, inner) : "");
  var kind = Object.prototype.toString.call(value).slice(8, -1);
  // The order of a built-in prototype's properties is left open.
  var maker = Object.getOwnPropertyDescriptor(value, "constructor");
  if (maker && !maker.enumerable) return kind + " prototype";
  var text = kind === "Array" ? "" : contents(value, kind, inner);
  var keys = kind === "RegExp" ? [] : Object.getOwnPropertyNames(value);
  if (kind === "Object" && Object.getOwnPropertySymbols) {
    keys = keys.concat(Object.getOwnPropertySymbols(value));
  }
  for (var k = 0; k < keys.length && k < 40; k++) {
    var own = Object.getOwnPropertyDescriptor(value, keys[k]);
    var flags = (own.enumerable ? "" : "~") + (own.configurable ? "" : "!");
    text += " " + show(keys[k]) + flags + (own.writable ? "=" : ":") + show(own.value, inner);
  }
  return kind + "{" + text + (Object.isExtensible(value) ? "}" : "}!");
}
function contents(value, kind, depth) {
  if (Object.getPrototypeOf(value) === null) return "bare";
  if (/^(Date|Number|String|Boolean|BigInt|Symbol)$/.test(kind)) {
    return show(value.valueOf(), depth);
  }
  if (/^Temporal/.test(kind)) return value.toString();
  if (/Buffer$/.test(kind)) return value.byteLength && [].join.call(new Uint8Array(value));
  if (kind === "DataView") return value.byteOffset + "+" + value.byteLength;
  if (kind === "RegExp") return show("" + value) + show(value.lastIndex, depth);
  if (kind === "Map" || kind === "Set") value = value.entries();
  for (var step, text = "", n = 0; typeof value.next === "function" && n < 9; n++) {
    text += " " + show((step = value.next()).value, depth);
    if (step.done) break;
  }
  return text;
}
function log(value) {
  events += " " + show(value);
  return value;
}
function keep(value) {
  return (kept[kept.length] = value);
}
function again() {
  return turns++ < 3;
}
function rounded(number) {
  return number && isFinite(number) ? number.toPrecision(9) : number;
}
function rank(value) {
  return typeof value === "number" ? value | 0 : 0;
}
function sweep(call) {
  return [-7, -5, -4, -3, -2, -1.5, -1, 0, 0.5, 1, 2, 2.5, 3, 4, 5, 6, 7].reduce(function (
    text,
    n
  ) {
    kept = [];
    try {
      return text + " " + show(call(n));
    } catch (error) {
      return text + " " + show(error);
    }
  }, "");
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
function meddler(action, value) {
  function method() {
    if (again()) action(kept[0]);
    return value;
  }
  return { valueOf: method, toString: method };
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
      events +=
        " " + trap + (typeof key === "string" || typeof key === "symbol" ? ":" + show(key) : "");
      return Reflect[trap].apply(null, arguments);
    };
  });
  return new Proxy(target, handler);
}
function report(verb, value) {
  var effects = events;
  try {
    var result = verb === "returns" && kept.length && value === kept[0] ? "itself" : show(value);
    for (var state = "", i = 0; i < kept.length; i++) state += " " + show(kept[i]);
  } catch (error) {
    result += " then " + show(error);
  }
  print(verb + " " + result + "\t" + state + "\t" + effects);
}
function settle(promise) {
  var verb = "waits",
    value,
    ticks = 0,
    seen,
    rest = (waiting = []);
  function ending(how) {
    return function (result) {
      events += " settled";
      verb = how;
      value = result;
    };
  }
  function tick() {
    // Jobs that were left over would write into the next case.
    ticks = events === seen ? ticks + 1 : 0;
    seen = events += " .";
    if (ticks < (verb === "waits" ? 24 : 8)) return void Promise.resolve().then(tick);
    report(verb, value);
    waiting = null;
    rest.forEach(check);
  }
  promise.then(ending("fulfils"), ending("rejects"));
  tick();
}
function check(body) {
  if (waiting) return void waiting.push(body);
  events = "";
  kept = [];
  turns = 0;
  try {
    var result = body();
  } catch (error) {
    return report("throws", error);
  }
  var effects = events;
  var isPromise = typeof Promise === "function" && result instanceof Promise;
  // A proxy has seen that question.
  events = effects;
  if (isPromise) settle(result);
  else report("returns", result);
}
