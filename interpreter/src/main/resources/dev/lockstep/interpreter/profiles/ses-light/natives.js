// The native objects of SES-light's initial heap cannot be changed, and nor can their methods.
for (const name of ["Object", "Array"]) {
  Object.defineProperty(globalThis, name, { writable: false, configurable: false });
}
for (const native of [
  Object,
  Array,
  Object.prototype,
  Function.prototype,
  Object.getPrototypeOf([]),
]) {
  Object.freeze(native);
  for (const key of Reflect.ownKeys(native)) {
    Object.freeze(Reflect.getOwnPropertyDescriptor(native, key).value);
  }
}
