// Each of these is found by a table or by bisection, which must agree with a plain search.
const each = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");

const digits = each(1500, (i) => i);
print(BigInt(digits) === eval(`${digits.slice(1)}n`), `${BigInt(`-1${digits}`)}` === `-1${digits}`);
print(BigInt(`0x1${digits}`).toString(16) === `1${digits}`, Number(`0o${"0".repeat(3000)}17`));

const steps = each(100, (i) => (i % 3 ? `yield ${i};` : `if (false) yield -1; n += ${i};`));
const yielded = [...eval(`(function* () { let n = 0; ${steps} yield n; })`)()];
print(yielded.length, yielded.slice(0, 4), yielded.slice(-2));

print(Function("a", "b", "a", "a = 7; b = 8; return [].join.call(arguments)")(1, 2, 3));
