package dev.lockstep.interpreter.regexp;

/**
 * What the input must look like at a position for the rest of a pattern to have any chance there.
 * It lets the matcher skip starts and choices that are bound to fail.
 *
 * @param low one bit for each of the code units 0 to 63 that may come next
 * @param high the same for 64 to 127
 * @param beyondAscii whether any other code unit may come next
 * @param end whether the input may end here
 * @param anchored whether the position must be the start of the input
 */
record Outlook(long low, long high, boolean beyondAscii, boolean end, boolean anchored) {
  static final Outlook ANYTHING = new Outlook(-1, -1, true, true, false);
  static final Outlook START = new Outlook(-1, -1, true, true, true);
  static final Outlook END = new Outlook(0, 0, false, true, false);

  boolean admits(String input, int position) {
    if (position == input.length()) {
      return end;
    }
    char unit = input.charAt(position);
    return unit < 0x80 ? admitsAscii(unit) : beyondAscii;
  }

  boolean admitsAscii(int unit) {
    return (((unit < Long.SIZE ? low : high) >>> (unit % Long.SIZE)) & 1) != 0;
  }

  Outlook or(Outlook other) {
    return new Outlook(
        low | other.low,
        high | other.high,
        beyondAscii || other.beyondAscii,
        end || other.end,
        anchored && other.anchored);
  }

  Outlook and(Outlook other) {
    return new Outlook(
        low & other.low,
        high & other.high,
        beyondAscii && other.beyondAscii,
        end && other.end,
        anchored || other.anchored);
  }

  /** Whether some code unit is admitted by both. */
  boolean overlaps(Outlook other) {
    return ((low & other.low) | (high & other.high)) != 0 || (beyondAscii && other.beyondAscii);
  }
}
