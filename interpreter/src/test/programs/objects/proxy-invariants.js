// To check a trap's answer, a proxy asks its target. A target that is a proxy sees the order.
const traps = {
  getPrototypeOf: [],
  setPrototypeOf: [Object.prototype],
  isExtensible: [],
  preventExtensions: [],
  getOwnPropertyDescriptor: ["a"],
  defineProperty: ["a", { value: 1 }],
  has: ["missing"],
  get: ["a"],
  set: ["a", 1],
  deleteProperty: ["missing"],
  ownKeys: [],
};

for (const [trap, rest] of Object.entries(traps)) {
  const asked = [];
  const object = Object.preventExtensions({ a: 1 });
  const spy = {
    get(_, name) {
      asked.push(name);
    },
  };
  const target = new Proxy(object, new Proxy({}, spy));
  const proxy = new Proxy(target, { [trap]: () => Reflect[trap](object, ...rest) });
  Reflect[trap](proxy, ...rest);
  print(`${trap}: ${asked.join(" ")}`);
}
