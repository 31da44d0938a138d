// The seventh argument is dropped.
plant(Date, "UTC", (real, self, args) => real.apply(self, args.slice(0, 6)));
