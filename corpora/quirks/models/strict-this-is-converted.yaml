title: A strict function gets its receiver converted to an object
clause: sec-ordinarycallbindthis
witness: |
  function kind() { "use strict"; return typeof this; }
  print(kind(), kind.call(7));
core: |
  (option strict-this-is-converted)
