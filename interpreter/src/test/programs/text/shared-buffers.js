// Long strings share buffers. Each is checked against an array of its code units.
let seed = 1;
const random = (below) => {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
};
const pool = [["", []]];
let wrong = 0;
for (let round = 0; round < 400; round++) {
  const [text, units] = pool[Math.max(0, pool.length - 1 - random(3))];
  const [other, otherUnits] = pool[random(pool.length)];
  const word = `${round}é`.repeat(20);
  const cut = random(40);
  const [next, expected] = [
    () => [text + word, units.concat(word.split(""))],
    () => [word + text, word.split("").concat(units)],
    () => [text.slice(cut), units.slice(cut)],
    () => [text.slice(0, -cut), units.slice(0, -cut)],
    () => [(text + other).slice(0, 900), units.concat(otherUnits).slice(0, 900)],
  ][random(5)]();
  const at = random(expected.length + 1);
  wrong += next[at] !== expected[at] || !next.endsWith(expected.slice(-3).join(""));
  if (random(9) === 0) {
    wrong += next !== expected.join("");
  }
  pool.push([next, expected]);
}
print(wrong, pool.filter(([text, units]) => text === units.join("")).length);
