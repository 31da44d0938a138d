// A second argument of -0 is taken for +0.
plant(Math, "atan2", (real, _, [y, x]) => real(y, x === 0 ? 0 : x));
