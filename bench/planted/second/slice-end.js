// An end of zero is taken for no end.
plant(Array.prototype, "slice", (real, self, [start, end]) =>
  real.call(self, start, end === 0 ? undefined : end),
);
