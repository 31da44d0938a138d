// Milliseconds do not carry into the next second.
plant(Date.prototype, "setSeconds", (real, self, args) =>
  real.apply(
    self,
    typeof args[1] === "number" && args[1] > 999 && args[1] < 1e6
      ? [args[0], args[1] % 1000]
      : args,
  ),
);
