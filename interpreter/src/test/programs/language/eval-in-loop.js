// One call site runs many evals. None of them may leave a trace in the scope that the next sees.
function visit(outer) {
  for (const code of [
    "let outer = 'shadow'; outer",
    "outer",
    "outer = 'changed'",
    "eval('outer')",
    "let late = 1; late",
    "late",
    "var added = this.name; added",
    "added",
  ]) {
    try {
      print(eval(code));
    } catch (error) {
      print(error.name);
    }
  }
  let late;
}
visit.call({ name: "receiver" }, "parameter");
