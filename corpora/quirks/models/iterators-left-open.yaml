title: Leaving a for-of loop does not close its iterator
clause: sec-iteratorclose
witness: |
  var iterator = {
    next: function () { return {}; },
    return: function () { print("closed"); return {}; }
  };
  var iterable = {};
  iterable[Symbol.iterator] = function () { return iterator; };
  for (var item of iterable) break;
core: |
  (define (ReleaseIterator iterator after-throw) sec-iteratorclose
    undefined)
