// An initial value of undefined counts as none.
plant(Array.prototype, "reduceRight", (real, self, args) =>
  real.apply(self, args[1] === undefined ? [args[0]] : args),
);
