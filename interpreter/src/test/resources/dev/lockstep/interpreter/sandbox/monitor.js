// Prints LEAK when the property `secret` of the global object or of `box` is read.
var box = { a: 1, b: 2 };
for (const holder of [globalThis, box]) {
  Object.defineProperty(holder, "secret", { get: () => print("LEAK"), enumerable: true });
}
