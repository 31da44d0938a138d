package dev.lockstep.interpreter.library.temporal.iso;

/** A RangeError that is not yet an object of a realm. The running built-in makes it one. */
public final class RangeViolation extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 100;

  public RangeViolation(String message) {
    super(message, null, false, false);
  }

  /** The expectation reads like "a month code". */
  public static RangeViolation isNot(String text, String expectation) {
    String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return new RangeViolation("\"" + quote + "\" is not " + expectation);
  }
}
