# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript. It varies the profile
# es3, and is the standard today, so it has no witness.
title: A function can be declared in a block, or after a label
clause: sec-labelled-function-declarations
core: |
  (option function-statements)
