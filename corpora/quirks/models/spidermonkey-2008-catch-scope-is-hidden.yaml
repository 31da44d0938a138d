# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript. It varies the profile
# es3, and is the standard today, so it has no witness.
title: A call of a catch parameter gets the global object as this
clause: sec-runtime-semantics-catchclauseevaluation
core: |
  (option hidden-catch-scopes)
