title: Strict code recreates a binding that its object has lost
clause: sec-object-environment-records-setmutablebinding-n-v-s
witness: |
  var scope = { get place() { delete this.place; return 1; } };
  with (scope) {
    (function () { "use strict"; try { print(place += 1); } catch (error) { print(error.name); } })();
  }
core: |
  (define (SetObjectBinding object name value strict) sec-object-environment-records-setmutablebinding-n-v-s
    (Set object name value strict)
    value)
