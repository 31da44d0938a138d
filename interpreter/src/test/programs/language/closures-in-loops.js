// Each turn has its own binding, which the update copies before it changes it.
const readers = [];
for (let index = 0, first = () => index; index < 3; readers.push(() => index), index++) {
  readers.push(first, () => index);
  if (index === 1) continue;
}
print(readers.map((reader) => reader()));

function* turns() {
  for (const value of [1, 2]) {
    try {
      print([yield value, ...[yield value * 10], { [yield "key"]: 1 }].length);
    } finally {
      print("leaving", yield "finally");
    }
  }
}
const generator = turns();
for (let step = 0; step < 6; step++) print(generator.next(step).value);
print(generator.return("early").value, JSON.stringify(generator.next("last")));
