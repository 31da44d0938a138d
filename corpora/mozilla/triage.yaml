# Tests that the reference fails and some engine passes. In each the reference follows the standard.
# These verdicts are model-labelled, from the clauses that they cite.

- tests: ecma/Date/15.9.5.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: Since ES2015 Date.prototype is no Date, so reading its time value throws
    (sec-properties-of-the-date-prototype-object).
  example: ecma/Date/15.9.5.js
  outcomes:
    reference: [fail with TypeError at runtime]

- tests: ecma/Statements/12.6.3-2.js
  engines: [graaljs, jsc, node, reference]
  class: harness-error
  kind: stale-test
  reason: The loop never turns, and the test expects the value of the statement before it. Since
    ES2015 a for-in statement gives undefined then
    (sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset).
  example: ecma/Statements/12.6.3-2.js
  outcomes:
    graaljs: [fail]
    jsc: [fail]
    node: [fail]
    reference: [fail]

- tests: ecma_2/RegExp/constructor-001.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: The source of an empty pattern must read back as a literal, so it cannot be empty
    (sec-escaperegexppattern).
  example: ecma_2/RegExp/constructor-001.js
  outcomes:
    reference: [fail]

- tests: ecma_2/RegExp/function-001.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: The source of an empty pattern must read back as a literal, so it cannot be empty
    (sec-escaperegexppattern).
  example: ecma_2/RegExp/function-001.js
  outcomes:
    reference: [fail]

- tests: ecma_2/RegExp/properties-001.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: The source of an empty pattern must read back as a literal, so it cannot be empty
    (sec-escaperegexppattern).
  example: ecma_2/RegExp/properties-001.js
  outcomes:
    reference: [fail]

- tests: ecma_2/RegExp/hex-001.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: The test has a string whose hexadecimal escape has one digit, which no production allows
    (sec-literals-string-literals).
  example: ecma_2/RegExp/hex-001.js
  outcomes:
    reference: [fail with SyntaxError at parse]

- tests: ecma_3/Array/15.4.5.1-01.js
  engines: [reference]
  class: harness-error
  kind: test
  reason: The test expects the words of SpiderMonkey's message. The standard fixes only the
    RangeError (sec-arraysetlength).
  example: ecma_3/Array/15.4.5.1-01.js
  outcomes:
    reference: [fail]

- tests: ecma_3/Array/15.5.4.8-01.js
  engines: [reference]
  class: harness-error
  kind: test
  reason: The test calls Array.lastIndexOf, an extension of Mozilla's engines
    (sec-properties-of-the-array-constructor).
  example: ecma_3/Array/15.5.4.8-01.js
  outcomes:
    reference: [fail with TypeError at runtime]

- tests: ecma_3/Object/class-001.js
  engines: [node, reference]
  class: harness-error
  kind: test
  reason: The test expects the tag "global" on the global object. Any such property is up to the
    host (sec-global-object).
  example: ecma_3/Object/class-001.js
  outcomes:
    node: [fail]
    reference: [fail]

- tests: ecma_3/RegExp/15.10.4.1-5-n.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: Since ES2015 a RegExp can be made from another with new flags (sec-regexp-pattern-flags).
  example: ecma_3/RegExp/15.10.4.1-5-n.js
  outcomes:
    reference: [fail]

- tests: ecma_3/RegExp/15.10.4.1-6.js
  engines: [reference]
  class: harness-error
  kind: test
  reason: The test expects the words of SpiderMonkey's message. The standard fixes only the
    SyntaxError (sec-regexpinitialize).
  example: ecma_3/RegExp/15.10.4.1-6.js
  outcomes:
    reference: [fail]

- tests: ecma_3/RegExp/15.10.6.2-2.js
  engines: [reference]
  class: harness-error
  kind: stale-test
  reason: Since ES2015 lastIndex goes through ToLength, so a negative one counts as 0 and the match
    succeeds (sec-regexpbuiltinexec).
  example: ecma_3/RegExp/15.10.6.2-2.js
  outcomes:
    reference: [fail]
