// Only the first argument is bound.
plant(Function.prototype, "bind", (real, self, args) => real.apply(self, args.slice(0, 2)));
