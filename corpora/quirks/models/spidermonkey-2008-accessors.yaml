# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript. It varies the profile
# es3, and is the standard today, so it has no witness.
title: An object literal can have getters and setters
clause: sec-object-initializer
core: |
  (option accessor-literals)
