title: Assigning to a constant does nothing
clause: sec-declarative-environment-records-setmutablebinding-n-v-s
witness: |
  (function () {
    const fixed = 1;
    try { fixed = 2; print(fixed); } catch (error) { print(error.name); }
  })();
core: |
  (define (ThrowAssignmentToConstant name) sec-declarative-environment-records-setmutablebinding-n-v-s
    undefined)
