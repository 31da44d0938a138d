title: A method or an accessor is a constructor
clause: sec-runtime-semantics-definemethod
witness: |
  var getter = Object.getOwnPropertyDescriptor({ get a() {} }, "a").get;
  try { print(typeof new getter()); } catch (error) { print(error.name); }
core: |
  (define (DefineMethodProperty home key kind function enumerable) sec-definemethodproperty
    (unless (HasOwnProperty function "prototype") (MakeConstructor function))
    (Replaced home key kind function enumerable))
