title: An empty object pattern accepts null and undefined
clause: sec-runtime-semantics-bindinginitialization
witness: |
  try { var {} = null; print("accepted"); } catch (error) { print(error.name); }
core: |
  (option object-patterns-unchecked)
