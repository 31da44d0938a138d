title: The source and flags of RegExp.prototype are data properties, as in ES5
clause: sec-get-regexp.prototype.global
witness: |
  print("get" in Object.getOwnPropertyDescriptor(RegExp.prototype, "global"));
touches: [RegExp.prototype]
patch: |
  const { prototype } = RegExp;
  Object.getOwnPropertyDescriptor = new Proxy(Object.getOwnPropertyDescriptor, {
    __proto__: null,
    apply(standard, receiver, { 0: object, 1: key }) {
      const found = standard(object, key);
      return object === prototype && found?.get
        ? { value: object[key] ?? false, writable: false, enumerable: false, configurable: false }
        : found;
    },
  });
