// Endless nesting is a RangeError, and a huge argument alone costs nothing.
const report = (label, work) => {
  try {
    print(label, work());
  } catch ({ name }) {
    print(label, name);
  }
};

let proxy = {};
for (let depth = 0; depth < 20000; depth++) {
  proxy = new Proxy(proxy, {});
}
const loop = {};
Object.setPrototypeOf(loop, new Proxy(loop, {}));

report("nested proxies:", () => Reflect.ownKeys(proxy));
report("prototype cycle through a proxy:", () => loop.missing);
report("nested JSON:", () => JSON.parse("[".repeat(100000)));
report("endless toJSON:", () => JSON.stringify({ toJSON() { return [this]; } }));
report("reviver that makes a cycle:", () => JSON.parse("[0, 0]", function () { this[1] = this; }));
report("wide unsigned:", () => BigInt.asUintN(2 ** 53 - 1, -1n));
report("wide signed:", () => BigInt.asIntN(2 ** 53 - 1, -1n));
report("many zeros:", () => parseInt(`${"0".repeat(100000)}7`, 10));
report("many digits:", () => parseInt("1".repeat(100000), 10));
report("far month:", () => Date.UTC(2000, 1e18));
report("far year and day that cancel:", () => Date.UTC(400000, 0, 1 - 146097 * 995));
