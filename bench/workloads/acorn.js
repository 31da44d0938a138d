// Runs after acorn. `source` is acorn's own text.
for (let round = 0; round < 5; round++) {
  let tokens = 0;
  let tree = acorn.parse(source, { ecmaVersion: "latest", onToken: () => tokens++ });
  print(`${tokens} tokens, ${JSON.stringify(tree).length} characters of tree`);
}
