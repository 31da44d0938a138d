title: trim takes U+180E for a space, as Unicode did before 6.3
clause: sec-trimstring
witness: |
  print("\u180e".trim().length);
touches: [String.prototype.trim]
patch: |
  const standard = Function.prototype.call.bind(String.prototype.trim);
  String.prototype.trim = {
    trim() {
      return standard(this).replace(/^[\s\u180e]+|[\s\u180e]+$/g, "");
    },
  }.trim;
