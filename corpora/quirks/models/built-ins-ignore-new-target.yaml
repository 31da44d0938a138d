title: A built-in constructor ignores the prototype of new.target
clause: sec-ordinarycreatefromconstructor
witness: |
  var target = function () {}.bind();
  Object.defineProperty(target, "prototype", { get: function () { throw new RangeError(); } });
  try { print(Reflect.construct(Int8Array, [], target).length); } catch (error) { print(error.name); }
core: |
  (define (Construct constructor arguments new-target) sec-construct
    (Replaced constructor arguments
      (if (or (%is-script-function constructor) (%is-object (%bound-target constructor)))
        new-target
        constructor)))
