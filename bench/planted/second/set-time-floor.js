// A fraction is rounded down, and not towards zero.
plant(Date.prototype, "setTime", (real, self, [time]) =>
  real.call(self, typeof time === "number" ? Math.floor(time) : time),
);
