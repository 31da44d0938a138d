// A match at the very start is missed.
plant(String.prototype, "search", (real, self, args) => real.apply(self, args) || -1);
