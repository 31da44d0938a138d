// Opens the prelude of an engine with a planted fault. A proxy keeps the function's name and length,
// so that only the fault gives it away.
// biome-ignore lint/correctness/noUnusedVariables: the fault that follows calls it.
const plant = (owner, name, faulty) => {
  const real = owner[name];
  owner[name] = new Proxy(real, { apply: (_, self, args) => faulty(real, self, args) });
};
