// A packed array moves its start instead of its elements. A plain object moves them one by one.
const array = Array.from({ length: 50 }, (_, index) => index);
const object = { ...array, length: array.length };
let differences = 0;
for (let round = 0; round < 240; round++) {
  const growing = round % 120 < 60;
  const calls = growing
    ? [["unshift", round, -round], ["splice", 0, 1, "a", "b"], ["pop"]]
    : [["shift"], ["splice", 0, 2], ["push", round]];
  for (const [name, ...values] of calls) {
    differences += `${array[name](...values)}` !== `${[][name].apply(object, values)}`;
  }
  differences += round % 20 === 0 && array.join() !== [].join.call(object);
}
array.length += 3;
print(differences, array.length, Object.keys(array).length, array.at(-1));
