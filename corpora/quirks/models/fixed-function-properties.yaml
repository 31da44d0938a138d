title: A function's name and length are not configurable, as in ES5
clause: sec-built-in-function-objects
witness: |
  [Math.abs, Array, function declared() {}].forEach(function (each) {
    print(delete each.name, delete each.length);
  });
core: |
  ; Built-ins are made on demand, so each is changed when a program first gets hold of it.
  (define (GetValue base name) sec-getvalue
    (WithFixedProperties (Replaced base name)))

  (define (GetGlobal name strict) sec-getvalue
    (WithFixedProperties (Replaced name strict)))

  (define (MakeMethod name length text code) sec-ordinaryfunctioncreate
    (WithFixedProperties (Replaced name length text code)))

  (define (WithFixedProperties value) sec-built-in-function-objects
    (when (%is-callable value)
      (for-each key (%list "name" "length")
        (when (HasOwnProperty value key)
          (%define-own-property value key (record (configurable false))))))
    value)
