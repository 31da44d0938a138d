// biome-ignore-all lint: Nashorn must read this file, so it is ES5.
// Prints the built-in functions that the engine has, and the number of each sample that it takes.
function survey(global, samples) {
  var makers = "Array String Number Object Math JSON RegExp Date Reflect Map Set BigInt Int8Array";
  function list(name, owner) {
    for (; owner && owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
      if (owner === Object.prototype && name !== "Object.prototype.") return;
      Object.getOwnPropertyNames(owner).forEach(function (key) {
        // Rhino lists an empty name on Array.prototype, and fails when it is read.
        var value = key && Object.getOwnPropertyDescriptor(owner, key).value;
        if (typeof value === "function" && key !== "constructor") print(name + key);
      });
    }
  }
  makers
    .split(" ")
    .concat("DataView", "Iterator")
    .forEach(function (name) {
      list(name + ".", global[name]);
      list(name + ".prototype.", global[name] && global[name].prototype);
    });
  var functions = "parseInt parseFloat encodeURI encodeURIComponent decodeURI decodeURIComponent";
  functions
    .split(" ")
    .concat("escape", "unescape")
    .forEach(function (name) {
      if (global[name]) print(name);
    });
  samples.forEach(function (sample, index) {
    try {
      Function(sample);
    } catch (unparsed) {
      return;
    }
    var spelledOut = sample.replace(/traced\(/g, "Proxy(Reflect,");
    var names = spelledOut.match(/\b[A-Z][a-z]\w+(\.\w+)?/g) || [];
    var isKnown = function (name) {
      var path = name.split(".");
      return path[0] in global && (path.length === 1 || path[1] in global[path[0]]);
    };
    if (names.every(isKnown)) print(index);
  });
}
