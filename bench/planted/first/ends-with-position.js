// The end position is one too large.
plant(String.prototype, "endsWith", (real, self, [text, end]) =>
  real.call(self, text, typeof end === "number" && end > 0 ? end + 1 : end),
);
