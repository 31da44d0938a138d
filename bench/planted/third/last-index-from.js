// A negative start is off by one.
plant(Array.prototype, "lastIndexOf", (real, self, args) =>
  real.apply(self, typeof args[1] === "number" && args[1] < -1 ? [args[0], args[1] + 1] : args),
);
