title: Two blocks of one function cannot declare the same const
clause: sec-block-static-semantics-early-errors
witness: |
  { const twin = 1; }
  { const twin = 2; }
  print("parsed");
core: |
  (option block-constants-clash)
