// biome-ignore-all lint: these stand in for their namesakes in prelude.js, where a finding allows it. The last is given up first.
function show(value) {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) return value.name;
  for (var keys = Object.keys(value), text = "", i = 0; i < keys.length; i++) {
    text += " " + show(value[keys[i]]);
  }
  return text;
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
