title: The prototypes of Date, RegExp and the errors are instances, as in ES5
clause: sec-properties-of-the-error-prototype-object
witness: |
  [Date, RegExp, Error, TypeError].forEach(function (constructor) {
    print(Object.prototype.toString.call(constructor.prototype));
  });
touches: [Object.prototype.toString]
patch: |
  const tags = new Map().set(Date.prototype, "Date").set(RegExp.prototype, "RegExp");
  for (const kind of [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]) {
    tags.set(kind.prototype, "Error");
  }
  const tagOf = tags.get.bind(tags);
  const standard = Function.prototype.call.bind(Object.prototype.toString);
  Object.prototype.toString = {
    toString() {
      return tagOf(this) ? `[object ${tagOf(this)}]` : standard(this);
    },
  }.toString;
