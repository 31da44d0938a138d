// A filler is cut at its start, and not at its end.
plant(String.prototype, "padStart", (real, self, args) => {
  const [length, filler] = args;
  const isPlain =
    typeof self === "string" && typeof length === "number" && typeof filler === "string";
  return isPlain && length > self.length
    ? [...real.call("", length - self.length, [...filler].reverse().join(""))].reverse().join("") +
        self
    : real.apply(self, args);
});
