title: A var in an eval may repeat a lexical name around it
clause: sec-evaldeclarationinstantiation
witness: |
  (function () {
    let taken;
    try { print(eval("var taken; 1")); } catch (error) { print(error.name); }
  })();
core: |
  (option eval-ignores-conflicts)
