// The new target is ignored.
plant(Reflect, "construct", (real, self, args) => real.apply(self, args.slice(0, 2)));
