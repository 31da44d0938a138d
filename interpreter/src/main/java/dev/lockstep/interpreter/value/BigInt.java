package dev.lockstep.interpreter.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** sec-ecmascript-language-types-bigint-type */
public final class BigInt extends Value {
  /** A larger result is a RangeError, as it is in the engines. */
  public static final int MAX_BITS = 1 << 24;

  private final BigInteger value;

  private BigInt(BigInteger value) {
    this.value = value;
  }

  public static BigInt of(BigInteger value) {
    return new BigInt(value);
  }

  public BigInteger value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt integer && value.equals(integer.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
