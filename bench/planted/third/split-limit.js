// A limit of 0 is ignored.
plant(String.prototype, "split", (real, self, [separator, limit]) =>
  real.call(self, separator, limit === 0 ? undefined : limit),
);
