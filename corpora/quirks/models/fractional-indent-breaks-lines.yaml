title: JSON.stringify breaks lines for an indent between 0 and 1
clause: sec-json.stringify
witness: |
  print(JSON.stringify([1], null, 0.5));
touches: [JSON.stringify]
patch: |
  const standard = JSON.stringify;
  JSON.stringify = {
    stringify(value, replacer, space) {
      return typeof space === "number" && space > 0 && space < 1
        ? standard(value, replacer, 1)?.replace(/\n +/g, "\n")
        : standard(value, replacer, space);
    },
  }.stringify;
