package dev.lockstep.interpreter.library.temporal.iso;

import java.math.BigInteger;
import java.time.LocalTime;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Operations on sec-temporal-time-records, which are {@code LocalTime}s. */
public final class IsoTimes {
  public static final List<Unit> UNITS = Unit.range(Unit.HOUR, Unit.NANOSECOND);

  private IsoTimes() {}

  /** sec-temporal-regulatetime */
  public static LocalTime regulate(ToDoubleFunction<Unit> fields, Overflow overflow) {
    long nanoseconds = 0;
    for (Unit unit : UNITS) {
      long maximum = unit.countInNextLarger() - 1;
      nanoseconds +=
          unit.nanoseconds() * overflow.regulate(unit, fields.applyAsDouble(unit), 0, maximum);
    }
    return LocalTime.ofNanoOfDay(nanoseconds);
  }

  /** sec-temporal-addtime, without the days that it carries. */
  public static LocalTime add(LocalTime time, BigInteger timeDuration) {
    return time.plusNanos(timeDuration.mod(Unit.DAY.length()).longValueExact());
  }

  /** The days that sec-temporal-addtime carries. */
  public static long carriedDays(LocalTime time, BigInteger timeDuration) {
    BigInteger sinceMidnight = timeDuration.add(BigInteger.valueOf(time.toNanoOfDay()));
    return EpochNanoseconds.floor(sinceMidnight, Unit.DAY);
  }

  /** sec-temporal-differencetime */
  public static BigInteger difference(LocalTime one, LocalTime two) {
    return BigInteger.valueOf(two.toNanoOfDay() - one.toNanoOfDay());
  }
}
