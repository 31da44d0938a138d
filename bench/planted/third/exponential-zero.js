// Zero digits count as no argument.
plant(Number.prototype, "toExponential", (real, self, [digits]) =>
  real.call(self, digits === 0 ? undefined : digits),
);
