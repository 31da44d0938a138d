package dev.lockstep.interpreter.value;

/** sec-trimstring */
public final class Whitespace {
  private Whitespace() {}

  public static String trimStart(String text) {
    int start = 0;
    while (start < text.length() && contains(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  public static String trimEnd(String text) {
    int end = text.length();
    while (end > 0 && contains(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  /** Whether the code unit is white space or a line terminator. */
  public static boolean contains(char unit) {
    return (unit >= '\t' && unit <= '\r') || unit == 0xFEFF || Character.isSpaceChar(unit);
  }
}
