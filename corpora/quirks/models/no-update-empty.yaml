title: A statement without a value keeps the one before it, as in ES5
clause: sec-updateempty
witness: |
  print(eval("1; if (true) {}"), eval("2; while (false);"));
core: |
  (option no-update-empty)
