// biome-ignore-all lint/suspicious/noShadowRestrictedNames: it keeps the built-ins that it replaces.

// Cuts the built-ins down to those of the third edition. The numbers are its clauses.
((global) => {
  const { apply, construct, defineProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;
  const { isArray } = Array;
  const { toString: describe } = Object.prototype;
  const { Date, Function, Proxy, RegExp, SyntaxError, TypeError } = global;
  const words = (text) => text.match(/\S+/g) ?? [];

  const ERRORS = "Error EvalError RangeError ReferenceError SyntaxError TypeError URIError";
  const HOST = "print console $262";
  const GLOBALS = `NaN Infinity undefined eval parseInt parseFloat isNaN isFinite decodeURI
    decodeURIComponent encodeURI encodeURIComponent escape unescape Object Function Array String
    Boolean Number Date RegExp Math ${ERRORS}`;
  const MATH = `E LN10 LN2 LOG2E LOG10E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil cos exp floor
    log max min pow random round sin sqrt tan`;
  const DATE_FIELDS = words("FullYear Month Date Day Hours Minutes Seconds Milliseconds")
    .map((field) => `get${field} getUTC${field} set${field} setUTC${field}`)
    .join(" ");
  // For each constructor, its own members and those of its prototype.
  const MEMBERS = {
    Object: ["", "toLocaleString valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable"],
    Function: ["", "length apply call"],
    Array: [
      "",
      "length toLocaleString concat join pop push reverse shift slice sort splice unshift",
    ],
    String: [
      "fromCharCode",
      `length valueOf charAt charCodeAt concat indexOf lastIndexOf localeCompare match replace search
      slice split substring substr toLowerCase toLocaleLowerCase toUpperCase toLocaleUpperCase`,
    ],
    Boolean: ["", "valueOf"],
    Number: [
      "MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY",
      "toLocaleString valueOf toFixed toExponential toPrecision",
    ],
    Date: [
      "parse UTC",
      `toDateString toTimeString toLocaleString toLocaleDateString toLocaleTimeString valueOf getTime
      setTime getTimezoneOffset toUTCString toGMTString getYear setYear ${DATE_FIELDS}`,
    ],
    // Today's String methods read these accessors, of regular expressions that they make.
    RegExp: ["", "exec test source global ignoreCase multiline flags"],
  };
  for (const name of words(ERRORS)) {
    MEMBERS[name] = ["", "name message"];
  }

  function replaceMethod(object, name, behaviour) {
    object[name] = new Proxy(object[name], { __proto__: null, apply: behaviour });
  }

  function replaceConstructor(name, call, create) {
    global[name] = new Proxy(global[name], {
      __proto__: null,
      apply: (_, __, values) => call(values),
      construct: (_, values) => create(values),
    });
    global[name].prototype.constructor = global[name];
  }

  // 15.9.5: the prototype is itself a Date, whose value is NaN.
  const prototypeDate = new Date(Number.NaN);
  for (const name of words(`toString ${MEMBERS.Date[1]}`)) {
    if (name in Date.prototype) {
      replaceMethod(Date.prototype, name, (method, date, values) =>
        apply(method, date === Date.prototype ? prototypeDate : date, values),
      );
    }
  }

  // 10.1.8, 15.9.5 and 15.11.4 give these objects other classes.
  const classes = new Map([[Date.prototype, "[object Date]"]]);
  for (const name of words(ERRORS)) {
    classes.set(global[name].prototype, "[object Error]");
  }
  replaceMethod(Object.prototype, "toString", (_, object) => {
    const today = apply(describe, object, []);
    return classes.get(object) ?? (today === "[object Arguments]" ? "[object Object]" : today);
  });

  // 15.4.4.2 is not generic.
  const { join } = Array.prototype;
  replaceMethod(Array.prototype, "toString", (_, array) => {
    if (!isArray(array)) {
      throw new TypeError("Array.prototype.toString needs an array");
    }
    return apply(join, array, []);
  });

  // 15.11.1 and 15.11.7: an error has no cause, and no constructor inherits from Error.
  for (const name of words(ERRORS)) {
    const original = global[name];
    const create = (values) => construct(original, [values[0]]);
    Object.setPrototypeOf(original, Function.prototype);
    replaceConstructor(name, create, create);
  }

  // 15.3.4.3 and 15.3.4.4: a missing receiver is the global object, for a built-in too.
  for (const name of ["apply", "call"]) {
    replaceMethod(Function.prototype, name, (method, callee, values) => {
      values[0] ??= global;
      const list = name === "apply" ? (values[1] ?? []) : [];
      if (!isArray(list) && apply(describe, list, []) !== "[object Arguments]") {
        throw new TypeError("apply needs an array or an arguments object");
      }
      return apply(method, callee, values);
    });
  }

  // 15.10.6.2: a negative lastIndex fails the match.
  replaceMethod(RegExp.prototype, "exec", (exec, regExp, values) => {
    if (regExp.global && regExp.lastIndex <= -1) {
      regExp.lastIndex = 0;
      return null;
    }
    return apply(exec, regExp, values);
  });

  // 15.10.3.1, 15.10.4.1 and 15.10.7
  const { exec } = RegExp.prototype;
  const matches = (pattern, text) => apply(exec, pattern, [text]) !== null;
  const isRegExp = (value) => apply(describe, value, []) === "[object RegExp]";
  const OWN_GROUPS_ONLY = /^(?:\\.|\[(?:\\.|[^\]\\])*\]|\(\?[:=!]|\((?!\?)|[^\\[(])*$/s;
  const getters = words("source global ignoreCase multiline").map((name) => [
    name,
    getOwnPropertyDescriptor(RegExp.prototype, name).get,
  ]);
  function createRegExp(values) {
    const copies = isRegExp(values[0]);
    if (copies && values[1] !== void 0) {
      throw new TypeError("Cannot give flags along with a regular expression");
    }
    const pattern = copies ? values[0].source : values[0] === void 0 ? "" : `${values[0]}`;
    const flags = copies ? values[0].flags : values[1] === void 0 ? "" : `${values[1]}`;
    const regExp = construct(RegExp, [pattern, flags]);
    if (matches(/[^gim]/, flags) || !matches(OWN_GROUPS_ONLY, pattern)) {
      throw new SyntaxError(
        "ES3 has no named groups, modifiers, lookbehind or flags but g, i and m",
      );
    }
    for (const [name, get] of getters) {
      const isEmpty = name === "source" && pattern === "";
      defineProperty(regExp, name, {
        __proto__: null,
        value: isEmpty ? "" : apply(get, regExp, []),
      });
    }
    return regExp;
  }
  replaceConstructor(
    "RegExp",
    (values) => (isRegExp(values[0]) && values[1] === void 0 ? values[0] : createRegExp(values)),
    createRegExp,
  );
  // 15.10.6.4 leaves the empty pattern open, and // would be a comment.
  replaceMethod(RegExp.prototype, "toString", (method, regExp) =>
    regExp.source === "" ? `/(?:)/${regExp.flags}` : apply(method, regExp, []),
  );
  // Or else split would call that constructor with flags.
  delete RegExp[Symbol.species];

  // 15.1.1
  for (const name of ["NaN", "Infinity", "undefined"]) {
    defineProperty(global, name, { configurable: false });
  }

  const kept = [
    [global, words(`${GLOBALS} ${HOST}`)],
    [Math, words(MATH)],
  ];
  for (const [name, [own, inherited]] of Object.entries(MEMBERS)) {
    // The host tells errors apart by the names of their constructors.
    kept.push([global[name], words(`name length prototype ${own}`)]);
    kept.push([global[name].prototype, words(`constructor toString ${inherited}`)]);
  }
  const later = [];
  for (const [object, names] of kept) {
    for (const key of ownKeys(object)) {
      if (typeof key === "string" && !names.includes(key)) {
        later.push([object, key]);
      } else if (typeof getOwnPropertyDescriptor(object, key).value === "function") {
        // 15: the length of a built-in function stays. The paper gives each one a prototype too.
        defineProperty(object[key], "length", { configurable: false });
        if (!ownKeys(object[key]).includes("prototype") && key !== "prototype") {
          defineProperty(object[key], "prototype", { value: {}, writable: true, enumerable: true });
        }
      }
    }
  }
  for (const [object, key] of later) {
    delete object[key];
  }
})(globalThis);
