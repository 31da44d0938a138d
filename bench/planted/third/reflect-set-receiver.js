// The receiver is dropped.
plant(Reflect, "set", (real, _, [target, key, value]) => real(target, key, value));
