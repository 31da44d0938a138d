// biome-ignore-all lint: this is appended to quirks, which old engines must read, so it is ES5.
function SHOW(value, depth) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return value + "n";
  if (typeof value === "function") return "[Function]";
  if (Object(value) !== value) return value === 0 && 1 / value < 0 ? "-0" : String(value);
  if (value instanceof Error) return "[" + value.name + "]";
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return "[Date " + value.getTime() + "]";
  if (depth > 3) return "...";
  var isArray = Array.isArray(value);
  var next = 0;
  var parts = Object.keys(value).map(function (key) {
    var label = isArray && key === String(next++) ? "" : key + ": ";
    return label + SHOW(value[key], (depth || 0) + 1);
  });
  if (isArray && value.length !== parts.length) parts.push("length: " + value.length);
  return isArray ? "[" + parts.join(", ") + "]" : "{" + parts.join(", ") + "}";
}
