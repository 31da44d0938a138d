const set = new Set([1, 2, 3, 4]);
const values = set.values();
values.next();
values.next();
set.delete(2);
set.delete(1);
set.delete(3);
set.add(2);
print([...values].join());

// A finished iterator stays finished, but one that has only reached the end does not.
set.add(5);
print(values.next().done);
const map = new Map([["a", 1]]);
const keys = map.keys();
keys.next();
map.clear();
map.set("b", 2);
print(keys.next().value);

const shrinking = new Set([1, 2, 3]);
const seen = [];
const other = {
  size: 9,
  has(value) {
    seen.push(value);
    shrinking.delete(2);
    return true;
  },
  keys() {},
};
print([...shrinking.intersection(other)].join(), seen.join());

// Keys are equal by value, however they were made.
const long = "x".repeat(40);
print(new Set([long + long, "x".repeat(80), 0, -0, Number.NaN, 0 / 0, 2n ** 70n, 2n ** 70n]).size);
