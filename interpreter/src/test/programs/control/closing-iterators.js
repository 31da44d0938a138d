function source(name, count, onReturn = () => ({})) {
  let next = 0;
  return {
    __proto__: Iterator.prototype,
    next: () => ({ done: next === count, value: next++ }),
    return() {
      print("close", name);
      return onReturn();
    },
  };
}

function fail(message) {
  return () => {
    throw new Error(message);
  };
}

function attempt(action) {
  try {
    print(JSON.stringify(action()));
  } catch (error) {
    print(error.name === "Error" ? error.message : error.name);
  }
}

// The first error wins, and the other iterators are still closed.
const flat = source("outer", 2, fail("outer")).flatMap(() => source("inner", 2, fail("inner")));
flat.next();
attempt(() => flat.return());
attempt(() => Iterator.zip([source("a", 1), source("b", 1, fail("b")), source("c", 1)]).return());

// An iterator that has ended is never closed.
const chunks = source("chunked", 1).chunks(2);
attempt(() => [chunks.next(), chunks.return()]);
attempt(() => Iterator.zip([source("long", 2), source("short", 1)], { mode: "strict" }).toArray());

// A helper is running while it closes, unless it had not started.
const started = source("started", 2, () => started.next()).drop(0);
started.next();
attempt(() => started.return());
const fresh = source("fresh", 2, () => fresh.next()).drop(0);
attempt(() => fresh.return());
