// What cannot be built is a RangeError, and a huge length alone costs nothing.
function attempt(label, work) {
  try {
    print(label, work());
  } catch (error) {
    print(label, error.name);
  }
}

const cyclic = [];
cyclic.push(cyclic);
attempt("flat of a cycle:", () => cyclic.flat(Infinity));
attempt("join of a cycle:", () => cyclic.join());
attempt("long join:", () => new Array(2 ** 32 - 1).join());
attempt("long buffer:", () => new ArrayBuffer(2 ** 40));
attempt("long typed array:", () => new Float64Array(2 ** 53 - 1));
attempt("long array-like:", () => new Int8Array({ length: Infinity }));
attempt("far view:", () => new Float64Array(new ArrayBuffer(8), 2 ** 32, 2 ** 53 - 1));
attempt("far offset:", () => new Int8Array(1).set([1], 2 ** 63));
attempt("far index:", () => new DataView(new ArrayBuffer(8)).getInt8(2 ** 32));
attempt("far resize:", () => new ArrayBuffer(1, { maxByteLength: 2 }).resize(2 ** 32 + 1));

const huge = { length: Infinity, [2 ** 53 - 2]: "last" };
attempt("at:", () => Array.prototype.at.call(huge, -1));
attempt("at -Infinity:", () => Array.prototype.at.call(huge, -Infinity));
attempt("lastIndexOf:", () => Array.prototype.lastIndexOf.call(huge, "last", Infinity));
