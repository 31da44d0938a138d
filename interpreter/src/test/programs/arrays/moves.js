// The machine moves plain elements in one copy. Holes and attributes must still have their effect.
function attempt(label, array, change) {
  try {
    change(array);
    print(label, array.join());
  } catch (error) {
    print(label, array.join(), error.name);
  }
}

const withSecond = (attributes) => Object.defineProperty([1, 2, 3, 4], 1, attributes);

attempt("shift:", [1, 2, 3], (array) => array.shift());
attempt("unshift:", [3, 4, 5], (array) => array.unshift(1, 2));
attempt("splice:", [1, 4, 5, 6], (array) => array.splice(1, 0, 2, 3));
attempt("overlap:", [1, 2, 3, 4], (array) => array.copyWithin(1, 0));
attempt("inherited:", Object.assign(Object.setPrototypeOf(new Array(3), [7, 8, 9]), [1]), (array) => array.shift());
attempt("read-only element:", withSecond({ writable: false }), (array) => array.shift());
attempt("not extensible:", Object.preventExtensions([1, 2]), (array) => array.unshift(0));
attempt("read-only length:", Object.defineProperty([1, 2], "length", { writable: false }), (array) => array.pop());
attempt("shrunk meanwhile:", [1, 2, 3, 4], (array) => array.copyWithin(0, { valueOf: () => (array.length = 2) - 1 }));
attempt("undeletable:", withSecond({ configurable: false }), (array) => Array.of.call(function () { return array; }));
