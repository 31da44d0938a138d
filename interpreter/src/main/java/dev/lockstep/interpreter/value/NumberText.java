package dev.lockstep.interpreter.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Conversions between numbers and their text. */
public final class NumberText {
  private static final int MOST_DIGITS_AT_ONCE = 1000;

  private NumberText() {}

  /** sec-numeric-types-number-tostring, in base ten. */
  public static String format(double number) {
    if (Math.abs(number) < 0x1p53 && number == Math.rint(number)) {
      return Long.toString((long) number);
    }
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    if (number < 0) {
      return "-" + format(-number);
    }
    BigDecimal decimal = shortestDecimal(number);
    String digits = decimal.unscaledValue().toString();
    int point = digits.length() - decimal.scale();
    if (point > -6 && point <= 21) {
      return decimal.toPlainString();
    }
    String fraction = digits.length() == 1 ? "" : "." + digits.substring(1);
    return digits.charAt(0) + fraction + (point > 0 ? "e+" : "e") + (point - 1);
  }

  /** The decimal with the fewest digits that reads back as this finite number. */
  public static BigDecimal shortestDecimal(double number) {
    var decimal = new BigDecimal(Double.toString(number)).stripTrailingZeros();
    // Java never gives fewer than two digits, and one is enough for the smallest numbers.
    if (decimal.precision() == 2) {
      var oneDigit = decimal.round(new MathContext(1, RoundingMode.HALF_EVEN));
      if (oneDigit.doubleValue() == number) {
        return oneDigit.stripTrailingZeros();
      }
    }
    return decimal;
  }

  /** sec-stringtonumber */
  public static double parse(String text) {
    String literal = trim(text);
    if (literal.isEmpty()) {
      return 0;
    }
    if (radixOfPrefix(literal) != 10) {
      BigInteger integer = parseBigInt(literal);
      return integer == null ? Double.NaN : integer.doubleValue();
    }
    return decimalPrefixLength(literal) == literal.length()
        ? Double.parseDouble(literal)
        : Double.NaN;
  }

  /** sec-stringtobigint. Null if the text is no integer. */
  public static @Nullable BigInteger parseBigInt(String text) {
    String literal = trim(text);
    if (literal.isEmpty()) {
      return BigInteger.ZERO;
    }
    int radix = radixOfPrefix(literal);
    int start = radix != 10 ? 2 : skipSign(literal, 0);
    if (start == literal.length() || skipDigits(literal, start, radix) < literal.length()) {
      return null;
    }
    BigInteger magnitude = parseDigits(literal.substring(start), radix);
    return literal.startsWith("-") ? magnitude.negate() : magnitude;
  }

  /** Splits a long numeral in halves, since BigInteger's own parsing takes quadratic time. */
  public static BigInteger parseDigits(String digits, int radix) {
    if (digits.length() <= MOST_DIGITS_AT_ONCE) {
      return new BigInteger(digits, radix);
    }
    int half = digits.length() / 2;
    BigInteger high = parseDigits(digits.substring(0, half), radix);
    int places = digits.length() - half;
    BigInteger shifted =
        Integer.bitCount(radix) == 1
            ? high.shiftLeft(places * Integer.numberOfTrailingZeros(radix))
            : high.multiply(BigInteger.valueOf(radix).pow(places));
    return shifted.add(parseDigits(digits.substring(half), radix));
  }

  /** The length of the longest prefix that is a StrDecimalLiteral, or 0 if there is none. */
  public static int decimalPrefixLength(String text) {
    int start = skipSign(text, 0);
    if (text.startsWith("Infinity", start)) {
      return start + "Infinity".length();
    }
    int end = skipDigits(text, start, 10);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      end = skipDigits(text, end + 1, 10);
      digits = end - start - 1;
    }
    if (digits == 0) {
      return 0;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponentStart = skipSign(text, end + 1);
      int exponentEnd = skipDigits(text, exponentStart, 10);
      return exponentEnd > exponentStart ? exponentEnd : end;
    }
    return end;
  }

  /** The index after the run of ASCII digits of this radix that begins at {@code start}. */
  public static int skipDigits(String text, int start, int radix) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) < 128
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static int skipSign(String text, int index) {
    return text.startsWith("+", index) || text.startsWith("-", index) ? index + 1 : index;
  }

  private static int radixOfPrefix(String literal) {
    if (literal.length() < 2 || literal.charAt(0) != '0') {
      return 10;
    }
    return switch (literal.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private static String trim(String text) {
    return Whitespace.trimEnd(Whitespace.trimStart(text));
  }
}
