// A result that is too large is a RangeError that the program can catch.
function attempt(name, work) {
  try {
    print(name, work());
  } catch (error) {
    print(name, error.name);
  }
}

attempt("repeat", () => "ab".repeat(2 ** 30));
attempt("repeat nothing", () => "".repeat(2 ** 53).length);
attempt("pad", () => "a".padStart(2 ** 53, "b"));
attempt("pad with nothing", () => "a".padEnd(2 ** 53, ""));
attempt("concat", () => {
  let text = "a";
  for (;;) text = text.concat(text);
});
attempt("far positions", () => [
  "abc".substr(-Infinity, Infinity),
  "abc".slice(-(2 ** 63), 2 ** 63),
  "abc".lastIndexOf("c", 2 ** 32),
  "abc".charAt(2 ** 32),
]);
attempt("far lastIndex", () => {
  const pattern = /a/g;
  pattern.lastIndex = 2 ** 32;
  return [pattern.test("a"), pattern.lastIndex];
});
attempt("long input", () => /^(?:a|b)*$/.test("ab".repeat(100000)));
attempt("endless exec", () => {
  const pattern = /a/;
  pattern.exec = (text) => pattern.test(text);
  return pattern.test("a");
});
