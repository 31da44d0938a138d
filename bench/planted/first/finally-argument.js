// The callback is handed an argument.
plant(Promise.prototype, "finally", (real, self, [then]) =>
  real.call(self, typeof then === "function" ? () => then(0) : then),
);
