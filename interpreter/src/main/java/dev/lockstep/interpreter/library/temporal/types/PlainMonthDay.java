package dev.lockstep.interpreter.library.temporal.types;

import dev.lockstep.interpreter.library.temporal.iso.IsoDates;
import dev.lockstep.interpreter.library.temporal.text.CalendarName;
import dev.lockstep.interpreter.library.temporal.text.IsoFormat;
import java.time.LocalDate;

/** sec-temporal-plainmonthday-objects. The year is 1972, unless a constructor was given one. */
public record PlainMonthDay(LocalDate date) implements Dated {
  public PlainMonthDay {
    IsoDates.requireWithinLimits(date);
  }

  public static PlainMonthDay of(LocalDate date) {
    return new PlainMonthDay(date.withYear(IsoDates.REFERENCE_YEAR));
  }

  @Override
  public String toIsoString() {
    return toIsoString(CalendarName.AUTO);
  }

  /** sec-temporal-temporalmonthdaytostring */
  public String toIsoString(CalendarName calendar) {
    return calendar.isShown()
        ? IsoFormat.date(date) + calendar.annotation()
        : IsoFormat.monthDay(date);
  }
}
