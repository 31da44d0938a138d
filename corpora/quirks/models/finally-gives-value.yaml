title: A finally block gives its statement its value
clause: sec-try-statement-runtime-semantics-evaluation
witness: |
  print(eval("try { 1; } finally { 2; }"));
core: |
  (option finally-gives-value)
