title: A call in tail position uses stack
clause: sec-preparefortailcall
witness: |
  function count(n) { "use strict"; return n === 0 ? "done" : count(n - 1); }
  try { print(count(200000)); } catch (overflow) { print("overflow"); }
core: |
  (option no-tail-calls)
