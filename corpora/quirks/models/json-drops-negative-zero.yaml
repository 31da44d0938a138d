title: JSON.parse reads -0 as 0
clause: sec-json.parse
witness: |
  print(1 / JSON.parse("-0"));
touches: [JSON.parse]
patch: |
  const standard = JSON.parse;
  JSON.parse = {
    parse(text, reviver) {
      const source = `${text}`.replace(/("(?:[^"\\]|\\.)*")|(?<![eE])-(?=0(?![.\deE]))/g, "$1");
      return standard(source, reviver);
    },
  }.parse;
