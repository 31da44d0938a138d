// biome-ignore-all lint/suspicious/noShadowRestrictedNames: it keeps the built-ins that it replaces.

// Cuts the built-ins down to those of the third edition. The numbers are its clauses.
((global) => {
  const { apply, construct, defineProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;
  const { toStringTag } = Symbol;
  const { Date, Proxy, RegExp, TypeError } = global;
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
    // Today's String methods read flags, and the other four are accessors of the prototype.
    RegExp: ["", "exec test source global ignoreCase multiline flags"],
  };
  for (const name of words(ERRORS)) {
    MEMBERS[name] = ["", "name message"];
  }

  function replaceMethod(object, name, behaviour) {
    object[name] = new Proxy(object[name], { __proto__: null, apply: behaviour });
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
  defineProperty(Date.prototype, toStringTag, { value: "Date" });

  // 15.3.4.3 and 15.3.4.4: a missing receiver is the global object, for a built-in too.
  for (const name of ["apply", "call"]) {
    replaceMethod(Function.prototype, name, (method, callee, values) => {
      values[0] ??= global;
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

  // 15.10.3.1 and 15.10.4.1
  function checked(values) {
    if (values[0] instanceof RegExp && values[1] !== void 0) {
      throw new TypeError("Cannot give flags along with a regular expression");
    }
    return values;
  }
  global.RegExp = new Proxy(RegExp, {
    __proto__: null,
    apply: (_, __, values) =>
      checked(values)[0] instanceof RegExp ? values[0] : construct(RegExp, values),
    construct: (_, values) => construct(RegExp, checked(values)),
  });
  RegExp.prototype.constructor = global.RegExp;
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
