// Calls each built-in that a script can reach past the routes, with the box in each position.
const say = print;
const reached = new Set([globalThis, box, say, console]);
const functions = [];

function reach(value) {
  if (Object(value) === value && !reached.has(value)) {
    reached.add(value);
    if (typeof value === "function") {
      functions.push(value);
    }
    explore(value);
  }
}

function explore(object) {
  for (const key of Reflect.ownKeys(object)) {
    const name = typeof key === "symbol" ? key.description.replace("Symbol.", "") : key;
    if (name !== "secret" && !routes.includes(name)) {
      const { value, get, set } = Reflect.getOwnPropertyDescriptor(object, key);
      [value, get, set].forEach(reach);
    }
  }
  const parent = Reflect.getPrototypeOf(object);
  if (parent !== Function) {
    reach(parent);
  }
}

explore(globalThis);
reach(function* () {});
reach([].values());
Object.freeze(box);
for (const builtIn of functions) {
  for (const [receiver, ...values] of [
    [box, "secret", box],
    [[box], box, "secret"],
    ["secret", box, box],
    [/(?<secret>.)/, "secret", "$<secret>"],
  ]) {
    for (const attempt of [
      () => Reflect.apply(builtIn, receiver, values),
      () => Reflect.construct(builtIn, values),
    ]) {
      try {
        attempt();
      } catch {
        // Most of them refuse such arguments.
      }
    }
  }
}
say(`${functions.length} functions`);
