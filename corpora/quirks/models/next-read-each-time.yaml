title: An iterator's next method is read again for each step
clause: sec-getiteratordirect
witness: |
  var steps = 0;
  var iterator = {
    next: function () {
      iterator.next = function () { return { done: true }; };
      return { done: ++steps > 3 };
    }
  };
  var iterable = {};
  iterable[Symbol.iterator] = function () { return iterator; };
  for (var item of iterable);
  print(steps);
core: |
  (define (GetIteratorDirect iterator) sec-getiteratordirect
    (record (iterator iterator) (next undefined) (done false)))

  (define (CallIteratorNext iterator arguments) sec-iteratornext
    (set-field iterator next (Get (field iterator iterator) "next"))
    (Replaced iterator arguments))

  (define (DelegateMethod iterator type) sec-generator-function-definitions-runtime-semantics-evaluation
    (when (%same type "normal") (set-field iterator next (Get (field iterator iterator) "next")))
    (Replaced iterator type))
