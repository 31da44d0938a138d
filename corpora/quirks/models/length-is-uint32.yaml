title: The length of an array-like wraps at 2^32, as in ES5
clause: sec-lengthofarraylike
witness: |
  print(Array.prototype.push.call({ length: 4294967297 }, 0));
core: |
  (define (LengthOfArrayLike object) sec-lengthofarraylike
    (ToUint32 (Get object "length")))
