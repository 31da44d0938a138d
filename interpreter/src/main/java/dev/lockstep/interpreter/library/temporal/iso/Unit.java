package dev.lockstep.interpreter.library.temporal.iso;

import java.math.BigInteger;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;

/** sec-temporal-units, from the largest to the smallest. */
public enum Unit {
  YEAR(0),
  MONTH(0),
  WEEK(0),
  DAY(86_400_000_000_000L),
  HOUR(3_600_000_000_000L),
  MINUTE(60_000_000_000L),
  SECOND(1_000_000_000),
  MILLISECOND(1_000_000),
  MICROSECOND(1_000),
  NANOSECOND(1);

  public static final List<Unit> ALL = List.of(values());

  private final long nanoseconds;
  private final String singular = name().toLowerCase(Locale.ROOT);

  Unit(long nanoseconds) {
    this.nanoseconds = nanoseconds;
  }

  /** These two units and all between them. */
  public static List<Unit> range(Unit largest, Unit smallest) {
    return ALL.subList(largest.ordinal(), smallest.ordinal() + 1);
  }

  /** sec-temporal-largeroftwotemporalunits */
  public static Unit larger(Unit one, Unit two) {
    return one.isLargerThan(two) ? one : two;
  }

  public String singular() {
    return singular;
  }

  public String plural() {
    return singular.concat("s");
  }

  /** Only a day and the time units have a length. */
  public long nanoseconds() {
    return nanoseconds;
  }

  public BigInteger length() {
    return BigInteger.valueOf(nanoseconds);
  }

  /** The length of so many of this unit. */
  public BigInteger times(long count) {
    return length().multiply(BigInteger.valueOf(count));
  }

  public boolean isLargerThan(Unit other) {
    return ordinal() < other.ordinal();
  }

  /** sec-temporal-iscalendarunit */
  public boolean isCalendarUnit() {
    return isLargerThan(DAY);
  }

  /** sec-temporal-temporalunitcategory */
  public boolean isDateUnit() {
    return isLargerThan(HOUR);
  }

  public Unit nextLarger() {
    return ALL.get(ordinal() - 1);
  }

  /** sec-temporal-maximumtemporaldurationroundingincrement, of a time unit. */
  public long countInNextLarger() {
    return nextLarger().nanoseconds / nanoseconds;
  }

  /** This time unit's field of a clock time. */
  public long of(LocalTime time) {
    return time.toNanoOfDay() / nanoseconds % countInNextLarger();
  }
}
