package dev.lockstep.interpreter.library.temporal.text;

import dev.lockstep.interpreter.library.temporal.iso.Rounding;
import dev.lockstep.interpreter.library.temporal.iso.RoundingMode;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import java.math.BigInteger;
import java.util.OptionalInt;

/**
 * sec-temporal-tosecondsstringprecisionrecord, with the rounding mode.
 *
 * @param digits how many follow the seconds, or empty for as many as it takes
 */
public record Precision(Rounding rounding, OptionalInt digits) {
  public static final Precision AUTO = new Precision(Rounding.NONE, OptionalInt.empty());

  public static Precision ofUnit(Unit smallestUnit, RoundingMode mode) {
    int digits = Math.max(0, 3 * (smallestUnit.ordinal() - Unit.SECOND.ordinal()));
    return new Precision(new Rounding(1, smallestUnit, mode), OptionalInt.of(digits));
  }

  public static Precision ofDigits(int digits, RoundingMode mode) {
    Unit unit = Unit.ALL.get(Unit.SECOND.ordinal() + Math.ceilDiv(digits, 3));
    long increment = BigInteger.TEN.pow(Math.floorMod(-digits, 3)).longValueExact();
    return new Precision(new Rounding(increment, unit, mode), OptionalInt.of(digits));
  }
}
