package dev.lockstep.interpreter.library.temporal.iso;

import java.math.BigInteger;

/** The time durations of sec-temporal-internal-duration-records, which count nanoseconds. */
public final class TimeDurations {
  private static final BigInteger LIMIT = Unit.SECOND.times(1L << 53);

  /** The 53 bits of a double, one to round by, and one that tells a tie from more. */
  private static final int QUOTIENT_BITS = 55;

  private TimeDurations() {}

  public static BigInteger requireValid(BigInteger timeDuration) {
    if (timeDuration.abs().compareTo(LIMIT) >= 0) {
      throw new RangeViolation("The days and time of a duration must be less than 2**53 seconds");
    }
    return timeDuration;
  }

  /** sec-temporal-add24hourdaystonormalizedtimeduration */
  public static BigInteger addDays(BigInteger timeDuration, long days) {
    return requireValid(timeDuration.add(Unit.DAY.times(days)));
  }

  /** The count of 24-hour days, rounded toward zero. */
  public static long wholeDays(BigInteger timeDuration) {
    return timeDuration.divide(Unit.DAY.length()).longValueExact();
  }

  /** sec-temporal-totaltimeduration */
  public static double total(BigInteger timeDuration, Unit unit) {
    return ratio(timeDuration, unit.length());
  }

  /** The Number nearest to a fraction with a positive divisor. Dividing doubles rounds thrice. */
  public static double ratio(BigInteger dividend, BigInteger divisor) {
    int scale = QUOTIENT_BITS + divisor.bitLength();
    BigInteger[] division = dividend.abs().shiftLeft(scale).divideAndRemainder(divisor);
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return dividend.signum() * Math.scalb(quotient.doubleValue(), -scale);
  }
}
