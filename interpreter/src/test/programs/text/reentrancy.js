// Programs that change a regular expression while one of its methods is running.
const recompiled = /a/g;
recompiled.lastIndex = {
  valueOf() {
    recompiled.compile("(b)", "d");
    return 5;
  },
};
print(recompiled.exec("ab").indices.join(" "), recompiled.lastIndex);

// All matches are found before the first is replaced, and keep the groups that they had.
const replaced = /(?<digit>\d)/g;
print(
  "1a2".replace(replaced, (...found) => {
    replaced.compile("a", "g");
    return `[${found.at(-1).digit}]`;
  }),
);

const kept = /a/i;
try {
  kept.compile("(", "g");
} catch (error) {
  print(error.name, kept, kept.test("A"));
}

// The built-in exec gives way to another in the middle of a series.
const swapped = /a/g;
let lookUps = 0;
const results = [{ 0: "zz", index: 2 }, null];
Object.defineProperty(swapped, "exec", {
  get: () => (lookUps++ === 0 ? RegExp.prototype.exec : () => results.shift()),
});
print("aaaaa".replace(swapped, "<$&>"), lookUps);

// Split tries each position on its own, and a subclass can see that.
class Watched extends RegExp {
  exec(text) {
    positions.push(this.lastIndex);
    return super.exec(text);
  }
}
const positions = [];
print("a😀,b".split(new Watched(",", "u")).join("|"), positions);

// Where nothing can watch, split skips ahead. The splitter must end up as if it had not.
for (const text of ["a,b😀", "a,b,", "😀"]) {
  const splitter = /,|$/uy;
  const pattern = /x/u;
  pattern.constructor = { [Symbol.species]: new Proxy(RegExp, { construct: () => splitter }) };
  print(text.split(pattern).join("|"), splitter.lastIndex);
}
