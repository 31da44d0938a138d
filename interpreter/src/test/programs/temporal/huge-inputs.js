// No size of a number or a string may reach the limits of Java's own dates or patterns.
function attempt(label, work) {
  try {
    print(label, String(work()));
  } catch (error) {
    print(label, error.name);
  }
}
const { Duration, Instant, PlainDate, PlainMonthDay, PlainTime } = Temporal;
const date = new PlainDate(2020, 1, 31);

attempt("year:", () => new PlainDate(1e300, 1, 1));
attempt("month and day:", () => PlainDate.from({ year: 2020, month: 1e300, day: 1e300 }));
attempt("hour:", () => PlainTime.from({ hour: 1e300, minute: -1e300 }));
attempt("leap year:", () => PlainMonthDay.from({ year: 2 ** 80, month: 2, day: 29 }));
attempt("common year:", () => PlainMonthDay.from({ year: -1e15 - 100, month: 2, day: 29 }));
attempt("added years:", () => date.add({ years: 2 ** 32 - 1 }));
attempt("added days:", () => date.subtract({ days: 104249991374 }));
attempt("increment:", () => date.until("2021-01-01", { smallestUnit: "year", roundingIncrement: 1e9 }));
attempt("milliseconds:", () => Instant.fromEpochMilliseconds(1e300));
attempt("digits:", () => Duration.from(`PT${"9".repeat(100000)}S`));
attempt("zeros:", () => Duration.from(`PT${"0".repeat(100000)}1S`));
attempt("annotations:", () => PlainDate.from(`2020-01-31${"[key=value]".repeat(100000)}`));
attempt("annotation:", () => PlainDate.from(`2020-01-31[key=${"ab-".repeat(100000)}cd]`));
attempt("zone:", () => date.toZonedDateTime(`${"a/".repeat(100000)}a`));
