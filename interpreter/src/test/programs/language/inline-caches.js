// Each site runs again after the thing that it may have cached has changed.
const read = (object) => object.key;
const write = (object, value) => {
  object.key = value;
  return object.key;
};
const parent = { key: "inherited" };
const child = Object.create(parent);
print(read(child), read(child));
Object.setPrototypeOf(child, { other: 0, key: "new parent" });
print(read(child));
Object.setPrototypeOf(child, new Proxy({}, { get: () => "proxy" }));
print(read(child));

print(write({}, 1), write(Object.freeze({ key: 0 }), 2), write(Object.preventExtensions({}), 3));
print(write(Object.create(Object.freeze({ key: "read-only" })), 4));
Object.defineProperty(Object.prototype, "key", { set() {}, get: () => "accessor", configurable: true });
print(write({}, 5));
delete Object.prototype.key;

const append = (array) => {
  array[array.length] = "own";
  return array.length;
};
print(append([]), append(Object.freeze([])));
Object.defineProperty(Array.prototype, 0, { set() {}, configurable: true });
print(append([]));
delete Array.prototype[0];

const readGlobal = () => (typeof shifting === "undefined" ? "absent" : shifting);
globalThis.shifting = "data";
print(readGlobal());
Object.defineProperty(globalThis, "shifting", { get: () => "getter" });
print(readGlobal());
delete globalThis.shifting;
print(readGlobal());
