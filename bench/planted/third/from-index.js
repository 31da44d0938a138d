// The mapper gets indices from 1.
plant(Array, "from", (real, self, [items, mapper, receiver]) =>
  real.call(
    self,
    items,
    typeof mapper === "function"
      ? (item, index) => Reflect.apply(mapper, receiver, [item, index + 1])
      : mapper,
  ),
);
