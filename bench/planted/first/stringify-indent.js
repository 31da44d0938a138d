// An indent stops at nine spaces.
plant(JSON, "stringify", (real, _, [value, replacer, space]) =>
  real(value, replacer, typeof space === "number" && space > 9 ? 9 : space),
);
