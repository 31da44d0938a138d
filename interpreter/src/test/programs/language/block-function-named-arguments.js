// Only a parameter keeps a function in its block. The arguments object does not.
(function () {
  const before = typeof arguments;
  {
    function arguments() {}
  }
  print(before, typeof arguments);
})();
