title: A primitive pattern is asked for Symbol.replace and its kin
clause: sec-string.prototype.replace
witness: |
  Number.prototype[Symbol.search] = function () { return "hook"; };
  print("a1".search(1));
touches:
  - String.prototype.match
  - String.prototype.matchAll
  - String.prototype.replace
  - String.prototype.replaceAll
  - String.prototype.search
  - String.prototype.split
patch: |
  const { apply } = Reflect;
  for (const name of ["match", "matchAll", "replace", "replaceAll", "search", "split"]) {
    const key = Symbol[name === "replaceAll" ? "replace" : name];
    String.prototype[name] = new Proxy(String.prototype[name], {
      __proto__: null,
      apply(standard, text, given) {
        const pattern = given[0];
        const hook = text != null && Object(pattern) !== pattern ? pattern?.[key] : undefined;
        return hook == null
          ? apply(standard, text, given)
          : apply(hook, pattern, standard.length === 2 ? [text, given[1]] : [text]);
      },
    });
  }
