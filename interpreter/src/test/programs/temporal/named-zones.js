// Outside its Intl folder, test262 uses no zone but UTC and offsets.
function attempt(label, work) {
  try {
    print(label, String(work()));
  } catch (error) {
    print(label, error.name);
  }
}
const zoned = (text, options) => Temporal.ZonedDateTime.from(text, options);

for (const disambiguation of ["compatible", "earlier", "later", "reject"]) {
  attempt("skipped:", () => zoned("2021-03-14T02:30[America/New_York]", { disambiguation }));
  attempt("repeated:", () => zoned("2021-11-07T01:30[America/New_York]", { disambiguation }));
}
for (const offset of ["use", "prefer", "ignore", "reject"]) {
  attempt("wrong offset:", () => zoned("2021-07-01T12:00+01:00[Europe/Paris]", { offset }));
}

attempt("rounded offset:", () => zoned("1970-01-01T00:00-00:45[Africa/Monrovia]").offset);
attempt("exact offset:", () => zoned("1970-01-01T00:00-00:45:00[Africa/Monrovia]"));
attempt("no midnight:", () => zoned("2018-11-04[America/Sao_Paulo]"));
attempt("short day:", () => zoned("2020-10-04[Australia/Lord_Howe]").hoursInDay);
attempt("skipped day:", () => zoned("2011-12-29T12:00[Pacific/Apia]").add({ days: 1 }));
attempt("day shown twice:", () =>
  zoned("2010-03-04T23:10+08:00[Antarctica/Casey]").round({ smallestUnit: "day", roundingMode: "floor" }));
attempt("days up to a repeated hour:", () =>
  zoned("2021-11-05T01:45[America/New_York]").until("2021-11-07T01:30-05:00[America/New_York]", { smallestUnit: "day" }));
attempt("hours in a day:", () =>
  Temporal.Duration.from("P1D").total({ unit: "hour", relativeTo: "2021-11-07[America/New_York]" }));

const change = zoned("2021-03-28T03:00[Europe/Paris]");
attempt("next:", () => change.getTimeZoneTransition("next"));
attempt("previous:", () => change.getTimeZoneTransition("previous"));
attempt("just after:", () => change.add({ nanoseconds: 1 }).getTimeZoneTransition("previous"));
attempt("last:", () => zoned("+275760-09-01[Europe/Paris]").getTimeZoneTransition("next"));

const epoch = (zone) => new Temporal.ZonedDateTime(0n, zone);
for (const name of ["aSiA/cAlCuTtA", "utc", "est", "ROC", "SystemV/EST5", "PST", "Asia/To\u212Ayo"]) {
  attempt("name:", () => epoch(name));
}
for (const [one, two] of [["Asia/Calcutta", "Asia/Kolkata"], ["Etc/GMT", "UTC"], ["UTC", "+00:00"], ["Europe/Oslo", "Europe/Berlin"]]) {
  attempt(`${one} is ${two}:`, () => epoch(one).equals(epoch(two)));
}
