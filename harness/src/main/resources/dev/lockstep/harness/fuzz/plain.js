// biome-ignore-all lint: these stand in for their namesakes in prelude.js, where a finding allows it.
function show(value) {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) return value.name;
  return "length" in value ? [].map.call(value, show).join() : "object";
}
function check(body) {
  events = "";
  kept = [];
  turns = 0;
  try {
    var ending = "returns " + show(body());
  } catch (error) {
    ending = "throws " + show(error);
  }
  print(ending + "\t" + show(kept) + "\t" + events);
}
