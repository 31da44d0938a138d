// Waiters wake oldest first, and one that nobody can wake does not keep the program alive.
const cells = new Int32Array(new SharedArrayBuffer(8));

function wait(label, index, timeout) {
  Atomics.waitAsync(cells, index, 0, timeout).value.then((outcome) => print(label, outcome));
}

wait("first", 0, 86400000);
wait("second", 0, Infinity);
wait("third", 0, Infinity);
wait("brief", 1, 1);
print("woken:", Atomics.notify(cells, 0, 2));
