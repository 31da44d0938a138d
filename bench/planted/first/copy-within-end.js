// A negative end counts one too far.
plant(Array.prototype, "copyWithin", (real, self, [to, from, end]) =>
  real.call(self, to, from, typeof end === "number" && end < -1 ? end + 1 : end),
);
