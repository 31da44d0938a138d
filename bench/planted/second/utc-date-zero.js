// Day zero is taken for day one.
plant(Date.prototype, "setUTCDate", (real, self, [day]) => real.call(self, day === 0 ? 1 : day));
