package dev.lockstep.interpreter.library.temporal.text;

import dev.lockstep.interpreter.library.temporal.iso.RoundingMode;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import java.math.BigInteger;

/**
 * An offset that a program wrote.
 *
 * @param coarse whether it stops at the minutes, and so stands for any offset that rounds to it
 */
public record UtcOffset(long nanoseconds, boolean coarse) {
  public static UtcOffset exactly(long nanoseconds) {
    return new UtcOffset(nanoseconds, false);
  }

  static long roundToMinutes(long nanoseconds) {
    return RoundingMode.HALF_EXPAND
        .round(BigInteger.valueOf(nanoseconds), Unit.MINUTE.length())
        .longValueExact();
  }

  /** The comparison in sec-temporal-interpretisodatetimeoffset */
  public boolean matches(long candidate) {
    return nanoseconds == (coarse ? roundToMinutes(candidate) : candidate);
  }
}
