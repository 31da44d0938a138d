package dev.lockstep.interpreter.library.temporal.prototypes;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.library.temporal.iso.IsoTimes;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.text.CalendarName;
import dev.lockstep.interpreter.library.temporal.text.IsoFormat;
import dev.lockstep.interpreter.library.temporal.types.Instant;
import dev.lockstep.interpreter.value.BigInt;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Str;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.IsoFields;

/** The getters that several types have. Those of dates are sec-temporal-calendarisotodate. */
final class Getters {
  private Getters() {}

  static void ofMonthDay(Members<LocalDate> prototype) {
    ofAnyCalendarType(prototype);
    prototype.number("day", LocalDate::getDayOfMonth);
  }

  static void ofYearMonth(Members<LocalDate> prototype) {
    ofAnyCalendarType(prototype);
    prototype.getter("era", date -> UNDEFINED);
    prototype.getter("eraYear", date -> UNDEFINED);
    prototype.number("year", LocalDate::getYear);
    prototype.number("month", LocalDate::getMonthValue);
    prototype.number("daysInMonth", LocalDate::lengthOfMonth);
    prototype.number("daysInYear", LocalDate::lengthOfYear);
    prototype.number("monthsInYear", date -> 12);
    prototype.getter("inLeapYear", date -> Bool.of(date.isLeapYear()));
  }

  static void ofDate(Members<LocalDate> prototype) {
    ofYearMonth(prototype);
    prototype.number("day", LocalDate::getDayOfMonth);
    prototype.number("dayOfWeek", date -> date.getDayOfWeek().getValue());
    prototype.number("dayOfYear", LocalDate::getDayOfYear);
    prototype.number("weekOfYear", date -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    prototype.number("yearOfWeek", date -> date.get(IsoFields.WEEK_BASED_YEAR));
    prototype.number("daysInWeek", date -> 7);
  }

  static void ofTime(Members<LocalTime> prototype) {
    for (Unit unit : IsoTimes.UNITS) {
      prototype.getter(unit.singular(), time -> Num.of(unit.of(time)));
    }
  }

  static void ofInstant(Members<Instant> prototype) {
    prototype.getter("epochMilliseconds", instant -> Num.of(instant.epochMilliseconds()));
    prototype.getter("epochNanoseconds", instant -> BigInt.of(instant.epochNanoseconds()));
  }

  private static void ofAnyCalendarType(Members<LocalDate> prototype) {
    prototype.getter("calendarId", date -> Str.of(CalendarName.ISO_8601));
    prototype.getter("monthCode", date -> Str.of(IsoFormat.monthCode(date)));
  }
}
