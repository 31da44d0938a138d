# Small programs that show whether an engine has a feature: it does if the program ends without an
# error. `check(condition)` throws unless the condition holds. A program that starts with `import`
# or `export` is a module. Names are test262's where it has one.
#
# A probe asks whether a feature is there, not whether it is right, so that bugs stay bugs.

# Blamed only for the error that the probe itself ends with.
syntax:
  arbitrary-module-namespace-names: 'export { a as "b c" }; var a;'
  array-rest: var a; [...a] = [];
  arrow-function: (() => 0)();
  async-functions: async function f() { await 0; }
  async-iteration: async function* f() { for await (var a of []) {} }
  async-methods: ({ async m() {} });
  async-arrow-functions: (async () => {});
  BigInt: 1n;
  binary-and-octal-literals: 0b1 + 0o7;
  block-level-functions: '"use strict"; { function f() {} }'
  catch-destructuring: try { throw []; } catch ([a]) {}
  class: class A {} new A();
  class-fields-private: 'class A { #a = 0; }'
  class-fields-private-in: 'class A { #a; m() { #a in this; } }'
  class-fields-public: class A { a = 0; }
  class-methods-private: 'class A { #m() {} }'
  class-static-block: class A { static {} }
  class-static-fields-private: 'class A { static #a = 0; }'
  class-static-fields-public: class A { static a = 0; }
  class-static-methods-private: 'class A { static #m() {} }'
  coalesce-expression: null ?? 0;
  code-point-escapes: '"\u{61}";'
  code-point-escapes-in-names: var \u{61};
  computed-property-names: '({ ["a"]: 0 });'
  const: const a = 0;
  const-in-for: for (const a = 0; false; ) {}
  const-in-for-in-of: for (const a in {}) {} for (const a of []) {}
  declarations-in-switch: 'switch (0) { case 0: let a; function f() {} }'
  decorators: function d() {} @d class A {}
  default-parameters: (function (a = 0) {})();
  destructuring: var [a] = [0];
  destructuring-assignment: 'var a; [a] = [0]; ({ a: a } = {});'
  destructuring-binding: 'var [a] = [0], { b: c } = {};'
  destructuring-defaults: 'var [a = 0] = [], { b = 0, c: d = 0 } = {};'
  destructuring-nested-defaults: 'var [[a] = [0]] = [], { b: { c } = {} } = {};'
  destructuring-computed-keys: 'var { ["a" + "b"]: c } = {};'
  destructuring-parameters: (function ([a], { b }) {})([0], {});
  destructuring-rest-parameters: (function (...[a]) {})();
  dynamic-import: (function () { import("./fixture.js"); });
  explicit-resource-management: '{ using a = null; }'
  exponentiation: 2 ** 2;
  export-defer: export defer { a } from "./fixture.js";
  export-star-as-namespace-from-module: export * as all from "./fixture.js";
  for-of: for (var a of []) {}
  functions-in-if: if (true) function f() {}
  generators: function* f() { yield 0; } f().next();
  generator-methods: ({ *m() {} });
  hashbang: '#!shell'
  import-attributes: import "./fixture.js" with {};
  import-defer: import defer * as all from "./fixture.js";
  import.meta: export default import.meta;
  let: let a = 0;
  logical-assignment-operators: var a; a ||= 0; a &&= 0; a ??= 0;
  method-definitions: ({ m() {} }).m();
  modules: export default 0;
  new.target: (function () { new.target; })();
  numeric-separator-literal: 1_000;
  object-rest: var { ...a } = {};
  object-spread: ({ ...{} });
  optional-catch-binding: try {} catch {}
  optional-chaining: null?.a;
  rest-parameters: (function (...a) {})();
  arrow-rest-parameters: ((...a) => 0)();
  shorthand-properties: var a; ({ a });
  source-phase-imports: (function () { import.source("./fixture.js"); });
  source-phase-imports-module-source: (function () { import.source("<module source>"); });
  spread-in-arrays: '[...[]];'
  spread-in-calls: Object(...[]); new Object(...[]);
  super: ({ m() { super.a; } }).m();
  tagged-templates: (function () {})`a`;
  template: '`a${0}`;'
  top-level-await: export default await 0;
  trailing-function-commas: (function (a,) {})(0,);

# Without one of these a test that uses it can fail in any way, once it has parsed.
behaviour:
  __proto__: 'check(Object.getPrototypeOf({ __proto__: null }) === null && "__proto__" in {});'
  align-detached-buffer-semantics-with-web-reality: |
    var array = new Int8Array(1);
    $262.detachArrayBuffer(array.buffer);
    check(array[0] === undefined && array.buffer.byteLength === 0);
  AsyncFunction: (async function () {});
  AsyncGeneratorFunction: (async function* () {});
  caller: (function f() { (function g() { check(g.caller === f); })(); })();
  canonical-tz: |
    ["Asia/Calcutta", "Asia/Kolkata"].forEach(function (zone) {
      check(new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone === zone);
    });
  cross-realm: check($262.createRealm().global.Array !== Array);
  error-cause: 'check(new Error("", { cause: 1 }).cause === 1);'
  error-stack-accessor: check(Object.getOwnPropertyDescriptor(Error.prototype, "stack").get);
  for-in-order: 'var keys = ""; for (var key in { b: 0, 2: 0, a: 0, 1: 0 }) keys += key; check(keys === "12ba");'
  GeneratorFunction: (function* () {});
  host-gc-required: $262.gc();
  import-bytes: 'import bytes from "./fixture.json" with { type: "bytes" }; check(bytes.length > 0);'
  import-text: 'import text from "./fixture.json" with { type: "text" }; check(typeof text === "string");'
  Intl: Intl;
  intl-normative-optional: |
    var object = Object.create(Intl.NumberFormat.prototype);
    check(Intl.NumberFormat.call(object) === object);
  Intl.DateTimeFormat-datetimestyle: 'check(new Intl.DateTimeFormat("en", { dateStyle: "full" }).resolvedOptions().dateStyle);'
  Intl.DateTimeFormat-dayPeriod: 'check(new Intl.DateTimeFormat("en", { dayPeriod: "long" }).resolvedOptions().dayPeriod);'
  Intl.DateTimeFormat-extend-timezonename: 'new Intl.DateTimeFormat("en", { timeZoneName: "shortOffset" });'
  Intl.DateTimeFormat-fractionalSecondDigits: |
    check(new Intl.DateTimeFormat("en", { fractionalSecondDigits: 1 }).resolvedOptions().fractionalSecondDigits);
  Intl.DisplayNames-v2: 'new Intl.DisplayNames("en", { type: "calendar" });'
  Intl.Era-monthcode: |
    check(Temporal.PlainDate.from("2000-01-01").withCalendar("gregory").era === "ce");
  Intl.NumberFormat-unified: 'new Intl.NumberFormat("en", { style: "unit", unit: "meter" });'
  Intl.NumberFormat-v3: check(new Intl.NumberFormat("en").resolvedOptions().roundingMode);
  IsHTMLDDA: check("IsHTMLDDA" in $262);
  json-modules: 'import data from "./fixture.json" with { type: "json" }; check(data.a === 1);'
  json-parse-with-source: |
    JSON.parse("1", function (key, value, context) { check(context.source === "1"); });
  json-superset: eval('"\u2028"');
  legacy-regexp: check(Object.getOwnPropertyDescriptor(RegExp, "$1").get);
  nonextensible-applies-to-private: |
    class Base { constructor() { Object.preventExtensions(this); } }
    class Derived extends Base { #a; }
    var refused = false;
    try { new Derived(); } catch (error) { refused = true; }
    check(refused);
  proxy-missing-checks: |
    var proxy = new Proxy(Object.preventExtensions({ a: 0 }), { deleteProperty: function () { return true; } });
    var refused = false;
    try { delete proxy.a; } catch (error) { refused = true; }
    check(refused);
  regexp-dotall: check(/./s.test("\n"));
  regexp-duplicate-named-groups: check(/(?<a>x)|(?<a>y)/.test("y"));
  regexp-lookbehind: check(/(?<=a)b/.test("ab"));
  regexp-match-indices: check(/a/d.exec("a").indices);
  regexp-modifiers: check(/(?i:a)/.test("A"));
  regexp-named-groups: check(/(?<a>x)/.exec("x").groups.a === "x");
  regexp-script-extensions: check(/\p{Script_Extensions=Latin}/u.test("A"));
  regexp-sticky-flag: check(!/a/y.test("ba"));
  regexp-unicode-flag: check(/^.$/u.test("\ud83d\ude00"));
  regexp-unicode-property-escapes: check(/\p{Lu}/u.test("A"));
  regexp-v-flag: check(/[\w--a]/v.test("b"));
  stable-array-sort: |
    var items = [];
    for (var i = 0; i < 600; i++) items.push(i);
    check(items.sort(function (a, b) { return a % 2 - b % 2; })[299] === 598);
  stable-typedarray-sort: |
    var items = new Int16Array(600);
    for (var i = 0; i < 600; i++) items[i] = i;
    check(items.sort(function (a, b) { return a % 2 - b % 2; })[299] === 598);
  symbols-as-weakmap-keys: new WeakMap().set(Symbol(), 0);
  tail-call-optimization: '"use strict"; (function f(n) { if (n > 0) return f(n - 1); })(100000);'
  TypedArray: check(Object.getPrototypeOf(Int8Array) !== Function.prototype);
  u180e: check("\u180e".trim() !== "");
  well-formed-json-stringify: check(JSON.stringify("\ud800").length === 8);

# An engine that lacks the syntax on the left is reported for that, and not for each of its parts.
parts:
  async-functions: AsyncFunction async-arrow-functions async-iteration async-methods
  async-iteration: AsyncGeneratorFunction
  class: >
    class-fields-private class-fields-private-in class-fields-public class-methods-private
    class-static-block class-static-fields-private class-static-fields-public
    class-static-methods-private decorators nonextensible-applies-to-private
  destructuring: >
    array-rest catch-destructuring destructuring-assignment destructuring-binding
    destructuring-computed-keys destructuring-defaults destructuring-nested-defaults
    destructuring-parameters destructuring-rest-parameters object-rest
  generators: GeneratorFunction generator-methods
  modules: >
    arbitrary-module-namespace-names export-defer export-star-as-namespace-from-module
    import-attributes import-bytes import-defer import-text import.meta json-modules top-level-await
  rest-parameters: arrow-rest-parameters

# The files that probes import.
fixtures:
  fixture.js: export var a = 1;
  fixture.json: '{ "a": 1 }'
