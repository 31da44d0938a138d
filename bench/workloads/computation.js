// Calls, arrays, floating point, objects and strings, with little help from the library.
function fibonacci(n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

function countPrimes(limit) {
  const isComposite = new Array(limit).fill(false);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (!isComposite[n]) {
      count++;
      for (let multiple = n * n; multiple < limit; multiple += n) {
        isComposite[multiple] = true;
      }
    }
  }
  return count;
}

function escapeTime(re, im) {
  let x = 0;
  let y = 0;
  let turns = 0;
  for (; turns < 100 && x * x + y * y < 4; turns++) {
    let next = x * x - y * y + re;
    y = 2 * x * y + im;
    x = next;
  }
  return turns;
}

function mandelbrot(size) {
  let sum = 0;
  for (let point = 0; point < size * size; point++) {
    sum += escapeTime((3 * (point % size)) / size - 2, (2 * point) / (size * size) - 1);
  }
  return sum;
}

function Tree(depth) {
  this.left = depth > 0 ? new Tree(depth - 1) : null;
  this.right = depth > 0 ? new Tree(depth - 1) : null;
}

Tree.prototype.size = function () {
  return this.left === null ? 1 : 1 + this.left.size() + this.right.size();
};

function hashOfDigits(count) {
  let text = "";
  for (let n = 0; n < count; n++) {
    text += n;
  }
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (hash * 31 + text.charCodeAt(index)) | 0;
  }
  return hash;
}

print(fibonacci(31));
print(countPrimes(2000000));
print(mandelbrot(300));
print(new Tree(19).size());
print(hashOfDigits(300000));
