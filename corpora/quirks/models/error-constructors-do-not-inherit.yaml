title: The native error constructors do not inherit from Error, as in ES5
clause: sec-properties-of-the-nativeerror-constructors
witness: |
  print(Object.getPrototypeOf(TypeError) === Error);
touches: [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]
patch: |
  for (const kind of [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]) {
    Object.setPrototypeOf(kind, Function.prototype);
  }
