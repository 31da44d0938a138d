package dev.lockstep.interpreter.library.temporal.types;

import java.time.LocalDate;

/** A value that has a calendar. */
public sealed interface Dated extends TemporalValue
    permits PlainDate, PlainDateTime, PlainMonthDay, PlainYearMonth, ZonedDateTime {
  LocalDate date();
}
