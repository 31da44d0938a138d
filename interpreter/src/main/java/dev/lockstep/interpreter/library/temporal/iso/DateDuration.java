package dev.lockstep.interpreter.library.temporal.iso;

/** sec-temporal-date-duration-records */
public record DateDuration(long years, long months, long weeks, long days) {
  public static final DateDuration ZERO = new DateDuration(0, 0, 0, 0);

  /** sec-temporal-datedurationsign. No two fields have opposite signs. */
  public int sign() {
    return Long.signum(years + months + weeks + days);
  }

  public long get(Unit unit) {
    return switch (unit) {
      case YEAR -> years;
      case MONTH -> months;
      case WEEK -> weeks;
      case DAY -> days;
      default -> 0;
    };
  }

  /** sec-temporal-adjustdatedurationrecord: sets one date unit, and clears the smaller ones. */
  public DateDuration endingWith(Unit unit, long count) {
    return switch (unit) {
      case YEAR -> new DateDuration(count, 0, 0, 0);
      case MONTH -> new DateDuration(years, count, 0, 0);
      case WEEK -> new DateDuration(years, months, count, 0);
      default -> withDays(count);
    };
  }

  public DateDuration withDays(long count) {
    return new DateDuration(years, months, weeks, count);
  }
}
