import * as self from "./cycle.mjs";
import { count, increment } from "./counter.mjs";
import settings from "./settings.json" with { type: "json" };

export function hoisted() {
  return "called before its module ran";
}
export let late = "initialized";

increment();
print(count, settings.size, Object.keys(self));
import("./counter.mjs").then((counter) => print(counter.count));
await import("./missing.mjs").catch((error) => print(error.name));
