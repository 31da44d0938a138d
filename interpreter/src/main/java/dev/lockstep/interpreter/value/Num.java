package dev.lockstep.interpreter.value;

import org.jspecify.annotations.Nullable;

/** sec-ecmascript-language-types-number-type */
public final class Num extends Value {
  public static final long MAX_SAFE_INTEGER = (1L << 53) - 1;
  public static final Num ZERO = new Num(0);
  public static final Num NAN = new Num(Double.NaN);
  private final double value;

  private Num(double value) {
    this.value = value;
  }

  public static Num of(double value) {
    return new Num(value);
  }

  public static Num of(long value) {
    return new Num((double) value);
  }

  public double value() {
    return value;
  }

  /** Whether it is an integer from zero, of either sign, to the largest {@code int}. */
  public boolean isNaturalInt() {
    return value >= 0 && value == (int) value;
  }

  /** The integer part of a number modulo 2^32, read as signed. NaN and the infinities give 0. */
  public static int wrapToInt32(double number) {
    return (int) (long) (Math.abs(number) < 0x1p63 ? number : number % 0x1p32);
  }

  /** The nearest binary16 value. Going by way of a float would round twice. */
  public static double roundToFloat16(double number) {
    double unit = Math.scalb(1.0, Math.max(Math.getExponent(number), -14) - 10);
    double rounded = Math.rint(number / unit) * unit;
    return Math.abs(rounded) >= 0x1p16 ? Math.copySign(Double.POSITIVE_INFINITY, number) : rounded;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Num number && Double.compare(value, number.value) == 0;
  }

  @Override
  public int hashCode() {
    // Small integers differ only in their high bits, which a hash table would not look at.
    return Long.hashCode(Long.reverse(Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L);
  }

  @Override
  public String toString() {
    return NumberText.format(value);
  }
}
