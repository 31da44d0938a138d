// The largest radix is refused.
plant(globalThis, "parseInt", (real, _, [text, radix]) => (radix === 36 ? NaN : real(text, radix)));
