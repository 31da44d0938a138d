title: A key is converted before its base is found to be null
clause: sec-getvalue
witness: |
  var key = { toString: function () { throw new RangeError(); } };
  try { print(null[key]); } catch (error) { print(error.name); }
core: |
  (define (ReferenceKey base name) sec-getvalue
    (Replaced base (ToPropertyKey name)))
