package dev.lockstep.interpreter.library.temporal.iso;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** Operations on sec-temporal-iso-date-records, which are {@code LocalDate}s. */
public final class IsoDates {
  /** The year of a month and day that have none. It is a leap year. */
  public static final int REFERENCE_YEAR = 1972;

  private static final long DAYS_EACH_WAY = 100_000_000;

  /** Past every limit of Temporal, and well inside those of {@code LocalDate}. */
  private static final int FARTHEST_YEAR = 1_000_000;

  private static final int YEARS_IN_LEAP_CYCLE = 400;

  private IsoDates() {}

  /** sec-temporal-regulateisodate. It refuses a year that every caller would go on to refuse. */
  public static LocalDate regulate(double year, double month, double day, Overflow overflow) {
    if (Math.abs(year) > FARTHEST_YEAR) {
      throw outOfRange();
    }
    var yearMonth = YearMonth.of((int) year, overflow.regulate(Unit.MONTH, month, 1, 12));
    return yearMonth.atDay(overflow.regulate(Unit.DAY, day, 1, yearMonth.lengthOfMonth()));
  }

  /** sec-temporal-calendarmonthdaytoisoreferencedate. The year may be of any size. */
  public static LocalDate referenceDate(double year, double month, double day, Overflow overflow) {
    return regulate(year % YEARS_IN_LEAP_CYCLE, month, day, overflow).withYear(REFERENCE_YEAR);
  }

  /** sec-temporal-isodatewithinlimits */
  public static LocalDate requireWithinLimits(LocalDate date) {
    return ofEpochDay(date.toEpochDay());
  }

  /** CheckISODaysRange */
  public static void requireWithinDaysRange(LocalDate date) {
    if (Math.abs(date.toEpochDay()) > DAYS_EACH_WAY) {
      throw outOfRange();
    }
  }

  /** sec-temporal-isodatetimewithinlimits */
  public static LocalDateTime requireWithinLimits(LocalDateTime dateTime) {
    requireWithinLimits(dateTime.minusNanos(1).toLocalDate());
    requireWithinLimits(dateTime.toLocalDate());
    return dateTime;
  }

  /** sec-temporal-isoyearmonthwithinlimits */
  public static void requireMonthWithinLimits(LocalDate date) {
    requireWithinLimits(date.withDayOfMonth(date.getYear() < 0 ? date.lengthOfMonth() : 1));
  }

  /** sec-temporal-calendardateadd */
  public static LocalDate add(LocalDate date, DateDuration duration, Overflow overflow) {
    long months = monthsSinceYearZero(date) + 12 * duration.years() + duration.months();
    long year = Math.floorDiv(months, 12);
    int month = Math.floorMod(months, 12) + 1;
    LocalDate intermediate = regulate((double) year, month, date.getDayOfMonth(), overflow);
    return ofEpochDay(intermediate.toEpochDay() + 7 * duration.weeks() + duration.days());
  }

  /** sec-temporal-calendardateuntil, which counts up to the result that this computes. */
  public static DateDuration until(LocalDate one, LocalDate two, Unit largestUnit) {
    long months = largestUnit.isLargerThan(Unit.WEEK) ? ChronoUnit.MONTHS.between(one, two) : 0;
    long years = largestUnit == Unit.YEAR ? months / 12 : 0;
    long days = ChronoUnit.DAYS.between(one.plusMonths(months), two);
    long weeks = largestUnit == Unit.WEEK ? days / 7 : 0;
    return new DateDuration(years, months - 12 * years, weeks, days - 7 * weeks);
  }

  private static long monthsSinceYearZero(LocalDate date) {
    return 12L * date.getYear() + date.getMonthValue() - 1;
  }

  /** The earliest instant falls on the day before in a zone that is behind UTC. */
  private static LocalDate ofEpochDay(long day) {
    if (day < -DAYS_EACH_WAY - 1 || day > DAYS_EACH_WAY) {
      throw outOfRange();
    }
    return LocalDate.ofEpochDay(day);
  }

  private static RangeViolation outOfRange() {
    return new RangeViolation("The date is more than 100,000,000 days from 1970");
  }
}
