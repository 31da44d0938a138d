// A ticking chain shows how many jobs each construct takes before it settles.
async function ticksOf(name, start) {
  let ticks = 0;
  let settled = false;
  const stop = () => {
    settled = true;
  };
  start().then(stop, stop);
  while (!settled) {
    await undefined;
    ticks++;
  }
  print(name, ticks);
}

async function main() {
  const one = Promise.resolve(1);
  await ticksOf("resolved", () => one);
  await ticksOf("resolved with a promise", () => new Promise((resolve) => resolve(one)));
  await ticksOf("finally", () => one.finally(() => {}));
  await ticksOf("all of none", () => Promise.all([]));
  await ticksOf("all", () => Promise.all([one, 2]));
  await ticksOf("any of none", () => Promise.any([]));
  await ticksOf("race", () => Promise.race([one]));
  await ticksOf("fromAsync of an iterable", () => Array.fromAsync([1, 2]));
  await ticksOf("fromAsync of an array-like", () => Array.fromAsync({ length: 2 }, (x) => x));
  await ticksOf("disposeAsync of nothing", () => new AsyncDisposableStack().disposeAsync());
  await ticksOf("disposeAsync of null", () => {
    const stack = new AsyncDisposableStack();
    stack.use(null);
    return stack.disposeAsync();
  });
}
main();
