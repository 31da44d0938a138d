// A fractional offset is rounded, not truncated.
plant(Object.getPrototypeOf(Int8Array.prototype), "set", (real, self, [source, offset]) =>
  real.call(self, source, typeof offset === "number" ? Math.round(offset) : offset),
);
