/*---
title: An imported function is ready at once, and an imported let is not
clause: sec-source-text-module-record-initialize-environment
source: Observed to stop with an error on Nashorn 15.7, Rhino 1.9.2
---*/
import hoisted, { late as imported } from "./import-before-initialisation.mjs";
print(hoisted.name);
print(attempt(() => imported));
export let late = "ready";
export default function () {}
print(imported);

function attempt(action) {
  try { return String(action()); } catch (e) { return e.name; }
}
