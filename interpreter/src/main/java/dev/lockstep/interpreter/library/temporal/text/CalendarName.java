package dev.lockstep.interpreter.library.temporal.text;

import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import java.util.Locale;

/** sec-temporal-gettemporalshowcalendarnameoption */
public enum CalendarName {
  AUTO,
  ALWAYS,
  NEVER,
  CRITICAL;

  /** The only calendar type that an implementation must have. */
  public static final String ISO_8601 = "iso8601";

  /** sec-temporal-canonicalizecalendar */
  public static void requireAvailable(String calendar) {
    if (!isAvailable(calendar)) {
      throw RangeViolation.isNot(calendar, "an available calendar: there is only " + ISO_8601);
    }
  }

  /** {@code equalsIgnoreCase} would accept a dotless i or a long s. */
  public static boolean isAvailable(String calendar) {
    return calendar.toLowerCase(Locale.ROOT).equals(ISO_8601);
  }

  public boolean isShown() {
    return this == ALWAYS || this == CRITICAL;
  }

  /** sec-temporal-formatcalendarannotation */
  public String annotation() {
    return isShown() ? IsoFormat.annotation("u-ca=" + ISO_8601, this == CRITICAL) : "";
  }
}
