title: The caller and arguments of a strict function can be read
clause: sec-addrestrictedfunctionproperties
witness: |
  function strict() { "use strict"; }
  try { print(strict.caller == null); } catch (error) { print(error.name); }
  try { print(strict.arguments == null); } catch (error) { print(error.name); }
patch: |
  delete Function.prototype.caller;
  delete Function.prototype.arguments;
