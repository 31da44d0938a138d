// biome-ignore-all lint: Nashorn must read this file, so it is ES5.
// Prints the built-in functions and getters that the engine has, and what becomes of each sample.
function survey(global, samples) {
  function list(path, object) {
    for (var owner = object; owner; owner = Object.getPrototypeOf(owner)) {
      if (owner !== object && (owner === Object.prototype || owner === Function.prototype)) return;
      Object.getOwnPropertyNames(owner).forEach(function (key) {
        // Rhino lists an empty name on Array.prototype, and fails when it is read.
        if (key && key !== "constructor") visit(path + "." + key, owner, key);
      });
      if (!Object.getOwnPropertySymbols) continue;
      Object.getOwnPropertySymbols(owner).forEach(function (key) {
        visit(path + "[" + String(key).slice("Symbol(".length, -1) + "]", owner, key);
      });
    }
  }
  function visit(path, owner, key) {
    if (!/^[A-Za-z][\w.]*(\[Symbol\.\w+\])?$/.test(path)) return;
    var own = Object.getOwnPropertyDescriptor(owner, key) || {};
    if (own.get) print("getter " + path);
    if (typeof own.value === "function") print("function " + path);
    if (Object(own.value) === own.value && /(^|^Temporal\.)[A-Z]\w+(\.prototype)?$/.test(path)) {
      list(path, own.value);
    }
  }
  Object.getOwnPropertyNames(global).forEach(function (name) {
    // Nashorn and Rhino make a Java package of any name that is read from these.
    if (/^(Packages|Java.*)$/.test(name)) return;
    try {
      visit(name, { value: global[name] }, "value");
    } catch (unreadable) {
      // Some of an engine's own objects refuse to be described. They are of no use here.
    }
  });
  samples.forEach(function (sample, index) {
    var run;
    try {
      run = Function("var a = 1, b = 1, c = {}; " + sample);
    } catch (unparsed) {
      return;
    }
    kept = [];
    try {
      run();
      print("runs " + index);
    } catch (error) {
      print("throws " + index);
    }
  });
}
