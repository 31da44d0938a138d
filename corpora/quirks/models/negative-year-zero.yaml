title: The year -000000 is accepted in a date
clause: sec-expanded-years
witness: |
  print(Date.parse("-000000-01-01T00:00:00Z"));
touches: [Date.parse]
patch: |
  const standard = Date.parse;
  Date.parse = {
    parse(text) {
      return standard(`${text}`.replace(/^-000000/, "+000000"));
    },
  }.parse;
