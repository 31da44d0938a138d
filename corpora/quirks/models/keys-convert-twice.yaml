title: A compound assignment or an increment converts its key twice
clause: sec-getvalue
witness: |
  var conversions = 0;
  var key = { toString: function () { conversions++; return "total"; } };
  ({ total: 1 })[key] += 1;
  print(conversions);
core: |
  (option keys-convert-twice)
