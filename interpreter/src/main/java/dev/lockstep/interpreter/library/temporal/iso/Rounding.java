package dev.lockstep.interpreter.library.temporal.iso;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** A request to round to a multiple of so many of a unit. */
public record Rounding(long increment, Unit unit, RoundingMode mode) {
  public static final Rounding NONE = new Rounding(1, Unit.NANOSECOND, RoundingMode.TRUNC);

  /** Whether it leaves any whole number of this unit as it is. */
  public boolean keepsWhole(Unit whole) {
    return unit == whole && increment == 1;
  }

  /** ValidateTemporalRoundingIncrement: a time unit's increment must split the next larger unit. */
  public Rounding requireSplitsNextUnit() {
    if (!unit.isDateUnit()
        && (increment >= unit.countInNextLarger() || unit.countInNextLarger() % increment != 0)) {
      throw unevenIncrement("the next larger unit into several equal parts");
    }
    return this;
  }

  /** ValidateTemporalRoundingIncrement, with a whole day as the inclusive maximum. */
  public Rounding requireDividesDay() {
    if (Unit.DAY.nanoseconds() / unit.nanoseconds() % increment != 0) {
      throw unevenIncrement("a day evenly");
    }
    return this;
  }

  /** sec-temporal-roundtimeduration */
  public BigInteger roundDuration(BigInteger timeDuration) {
    return TimeDurations.requireValid(mode.round(timeDuration, unit.times(increment)));
  }

  /** sec-temporal-roundtemporalinstant */
  public BigInteger roundInstant(BigInteger epochNanoseconds) {
    return mode.roundAsIfPositive(epochNanoseconds, unit.times(increment));
  }

  /** sec-temporal-roundtime, without the day that it may carry. */
  public LocalTime round(LocalTime time) {
    return time.plusNanos(adjustment(time));
  }

  /** sec-temporal-roundisodatetime */
  public LocalDateTime round(LocalDateTime dateTime) {
    return dateTime.plusNanos(adjustment(dateTime.toLocalTime()));
  }

  /** Multiples count from the start of the next larger unit, which decides the even one. */
  private long adjustment(LocalTime time) {
    Unit enclosing = unit == Unit.DAY ? unit : unit.nextLarger();
    var quantity = BigInteger.valueOf(time.toNanoOfDay() % enclosing.nanoseconds());
    return mode.round(quantity, unit.times(increment)).subtract(quantity).longValueExact();
  }

  private RangeViolation unevenIncrement(String whole) {
    return new RangeViolation(
        "An increment of " + increment + " " + unit.plural() + " does not divide " + whole);
  }
}
