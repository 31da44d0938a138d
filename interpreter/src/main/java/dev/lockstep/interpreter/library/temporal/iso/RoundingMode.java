package dev.lockstep.interpreter.library.temporal.iso;

import java.math.BigInteger;

/** sec-temporal-getroundingmodeoption */
public enum RoundingMode {
  CEIL,
  FLOOR,
  EXPAND,
  TRUNC,
  HALF_CEIL,
  HALF_FLOOR,
  HALF_EXPAND,
  HALF_TRUNC,
  HALF_EVEN;

  /** sec-temporal-negateroundingmode */
  public RoundingMode negated() {
    return switch (this) {
      case CEIL -> FLOOR;
      case FLOOR -> CEIL;
      case HALF_CEIL -> HALF_FLOOR;
      case HALF_FLOOR -> HALF_CEIL;
      default -> this;
    };
  }

  /** sec-temporal-roundnumbertoincrement */
  public BigInteger round(BigInteger number, BigInteger increment) {
    return number.signum() < 0
        ? negated().roundAsIfPositive(number.negate(), increment).negate()
        : roundAsIfPositive(number, increment);
  }

  /** sec-temporal-roundnumbertoincrementasifpositive */
  public BigInteger roundAsIfPositive(BigInteger number, BigInteger increment) {
    BigInteger progress = number.mod(increment);
    BigInteger lower = number.subtract(progress);
    boolean lowerIsOdd = lower.divide(increment).testBit(0);
    return takesUpper(progress, increment, lowerIsOdd) ? lower.add(increment) : lower;
  }

  /**
   * ApplyUnsignedRoundingMode, for a positive number that lies {@code progress} above the lower of
   * two candidates that are {@code distance} apart.
   */
  public boolean takesUpper(BigInteger progress, BigInteger distance, boolean lowerIsOdd) {
    if (progress.signum() == 0 || progress.equals(distance)) {
      return progress.signum() != 0;
    }
    int pastHalf = progress.shiftLeft(1).compareTo(distance);
    return switch (this) {
      case CEIL, EXPAND -> true;
      case FLOOR, TRUNC -> false;
      case HALF_CEIL, HALF_EXPAND -> pastHalf >= 0;
      case HALF_FLOOR, HALF_TRUNC -> pastHalf > 0;
      case HALF_EVEN -> pastHalf > 0 || (pastHalf == 0 && lowerIsOdd);
    };
  }
}
