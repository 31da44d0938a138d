// biome-ignore-all lint/suspicious/noShadowRestrictedNames: it replaces Array.

// The native objects of SES-light as printed, where they differ from ES5.
((global) => {
  "use strict";
  const { apply, defineProperty, getPrototypeOf } = Reflect;
  const { toString: describe, isPrototypeOf: inherits } = Object.prototype;
  const standardArray = Array;
  const arrayPrototype = Array.prototype;
  const functionPrototype = getPrototypeOf(describe);

  function toObject(value) {
    if (Object.is(value ?? null, null)) {
      throw new TypeError(`Cannot convert ${value} to an object`);
    }
    return Object(value);
  }

  // ArgumentsList and APjoin-helpStmt read "1" to "n".
  function fromOne(list) {
    return standardArray.from({ length: list.length }, (_, index) => list[index + 1]);
  }

  Object.assign(Object.prototype, {
    // OPtoString applies @TO to its receiver.
    toString() {
      return apply(describe, toObject(this), []);
    },
    // Inherit(H, l, l) = true
    isPrototypeOf(value) {
      return Object.is(Object(this), value) || apply(inherits, this, [value]);
    },
  });

  Object.assign(functionPrototype, {
    // FPapply has no rule for a list that is null or undefined, but the one that throws.
    apply(receiver, ...rest) {
      if (
        rest.length > 0 &&
        !(Object.is(Object(rest[0]), rest[0]) && typeof rest[0].length === "number")
      ) {
        throw new TypeError("The list of arguments is no object with a numeric length");
      }
      return apply(this, receiver, rest.length > 0 ? fromOne(rest[0]) : rest);
    },
  });

  // APjoin-helpStmt never uses the separator.
  arrayPrototype.join = function join() {
    return fromOne(toObject(this)).reduce((text, element) => `${text}${element}`, "");
  };

  // #Array has #ObjProto for its prototype property, and takes ToUInt32 of any number for a length.
  const makeArray = (...values) => {
    const array = Object.create(arrayPrototype, { length: { value: 0, writable: true } });
    if (values.length === 1 && typeof values[0] === "number") {
      array.length = values[0] >>> 0;
    } else {
      values.forEach((value, index) => {
        array[index + 1] = value;
      });
    }
    return array;
  };
  global.Array = function Array(...values) {
    return apply(makeArray, null, values);
  };
  global.Array.prototype = Object.prototype;
  Object.setPrototypeOf(global.Array, standardArray);

  // The initial heap marks these enumerable.
  for (const [holder, names] of [
    [global, "Object Array"],
    [functionPrototype, "toString call apply"],
    [arrayPrototype, "toString join push"],
  ]) {
    for (const name of names.split(" ")) {
      defineProperty(holder, name, { enumerable: true });
    }
  }
})(globalThis);
