// An index below -1 counts one too far.
plant(Object.getPrototypeOf(Int8Array.prototype), "with", (real, self, [index, value]) =>
  real.call(self, typeof index === "number" && index < -1 ? index + 1 : index, value),
);
