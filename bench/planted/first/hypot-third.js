// The third argument is dropped.
plant(Math, "hypot", (real, self, args) => real.apply(self, args.slice(0, 2)));
