// It flattens two levels.
plant(Array.prototype, "flatMap", (real, self, args) => {
  const result = real.apply(self, args);
  return result.constructor === Array ? result.flat() : result;
});
