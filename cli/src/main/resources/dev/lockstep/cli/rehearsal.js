// biome-ignore-all lint: Nashorn must read this file, so it is ES5.

// What most programs do, so that the classes behind it get into the launcher's archives.
function Point(x, y) {
  this.x = x;
  this.y = y;
}
Point.prototype.toString = function () {
  return "(" + this.x + ", " + this.y + ")";
};

var points = [];
for (var i = 0; i < 3; i++) {
  points.push(new Point(i * 0.5, (-i % 2) | 1));
}
for (var key in points[0]) {
  switch (typeof points[0][key]) {
    case "number":
      print(key, Math.max(points[0][key], 0) === 0 || !key ? null : undefined);
      break;
    default:
      continue;
  }
}
try {
  null.x;
} catch (error) {
  print(error instanceof TypeError, /(\w+) /.test(error.message));
} finally {
  print(JSON.stringify({ keys: Object.keys(points), text: points.map(String).join().slice(1) }));
}

try {
  eval("class A { #a = 1; get a() { return this.#a; } } const { a } = new A(); print(`${a}`);");
  eval("for (let [k, v] of new Map([[1, 2n]])) print(...[k, v].map((each) => each ?? 0));");
  eval("(async function* () { yield await 1; })().next().then(({ value }) => print(value));");
} catch (error) {
  print("an engine of ES5");
}
