package dev.lockstep.interpreter.library.temporal.iso;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Exact times, as nanoseconds since 1970 began in UTC. */
public final class EpochNanoseconds {
  private static final BigInteger LIMIT = Unit.DAY.times(100_000_000);

  private EpochNanoseconds() {}

  /** sec-temporal-isvalidepochnanoseconds */
  public static boolean isValid(BigInteger epochNanoseconds) {
    return epochNanoseconds.abs().compareTo(LIMIT) <= 0;
  }

  public static BigInteger requireValid(BigInteger epochNanoseconds) {
    if (!isValid(epochNanoseconds)) {
      throw new RangeViolation("The instant is more than 100,000,000 days from 1970");
    }
    return epochNanoseconds;
  }

  /** sec-getutcepochnanoseconds */
  public static BigInteger ofUtc(LocalDateTime dateTime) {
    BigInteger midnight = Unit.DAY.times(dateTime.toLocalDate().toEpochDay());
    return midnight.add(BigInteger.valueOf(dateTime.toLocalTime().toNanoOfDay()));
  }

  /** The valid instant at which a clock that is so far ahead of UTC shows this time. */
  public static BigInteger at(LocalDateTime dateTime, long offsetNanoseconds) {
    return requireValid(ofUtc(dateTime.minusNanos(offsetNanoseconds)));
  }

  /** sec-temporal-getisopartsfromepoch */
  public static LocalDateTime toUtc(BigInteger epochNanoseconds) {
    return LocalDate.ofEpochDay(floor(epochNanoseconds, Unit.DAY))
        .atTime(IsoTimes.add(LocalTime.MIDNIGHT, epochNanoseconds));
  }

  /** The count of whole units, rounded toward the past. */
  public static long floor(BigInteger nanoseconds, Unit unit) {
    BigInteger length = unit.length();
    return nanoseconds.subtract(nanoseconds.mod(length)).divide(length).longValueExact();
  }
}
