// Opens the prelude of an engine with a planted fault. The faulty function keeps the name and the
// length of the real one, and is no constructor, so that only its fault gives it away.
const plant = (owner, name, faulty) => {
  const real = owner[name];
  owner[name] = new Proxy(real, { apply: (_, self, args) => faulty(real, self, args) });
};
