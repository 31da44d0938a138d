// A negative length counts from the end.
plant(String.prototype, "substr", (real, self, [start, length]) =>
  typeof length === "number" && length < 0
    ? real.call(self, start).slice(0, length)
    : real.call(self, start, length),
);
