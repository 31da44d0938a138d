import { hoisted, late } from "./cycle.mjs";

export let count = await 10;
export function increment() {
  count++;
}

print(hoisted());
try {
  late;
} catch (error) {
  print(error.name);
}
