// Runs after big.js.
Big.DP = 400;
let e = new Big(1);
let term = new Big(1);
for (let n = 1; n < 220; n++) {
  term = term.div(n);
  e = e.plus(term);
}
print(e.toFixed(380));
print(new Big(2).sqrt().toFixed(380));
print(new Big("1.0001").pow(800).toFixed(50));
