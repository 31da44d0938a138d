// The machine has one node for these, which must leave whatever is no number to the prelude.
function update(x) {
  const results = [x++, x, x--, x];
  const read = () => x;
  x--;
  return [...results, read()].map((each) => `${typeof each} ${each}`).join(", ");
}
print(update(1.5));
print(update("7"));
print(update(2n ** 64n));
print(update({ valueOf: () => 3 }));
print(update(undefined));
