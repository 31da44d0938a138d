// A little-endian read loses its sign.
plant(DataView.prototype, "getInt32", (real, self, args) =>
  args[1] ? real.apply(self, args) >>> 0 : real.apply(self, args),
);
