package dev.lockstep.interpreter.library.temporal.types;

import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.text.IsoFormat;
import dev.lockstep.interpreter.library.temporal.text.IsoGrammar;
import dev.lockstep.interpreter.library.temporal.text.Precision;
import java.math.BigInteger;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The string of a duration. */
final class DurationText {
  /** Each group has its unit's name. The lookaheads let only the last part have a fraction. */
  private static final Pattern DURATION =
      Pattern.compile(
          """
          [+-]? P (?!\\z)
          (?:(?<year>\\d++) Y)? (?:(?<month>\\d++) M)? (?:(?<week>\\d++) W)? (?:(?<day>\\d++) D)?
          (?: T (?!\\z)
            (?:(?<hour>\\d++) (?:[.,] (?<hourFraction>\\d{1,9}) (?=H\\z))? H)?
            (?:(?<minute>\\d++) (?:[.,] (?<minuteFraction>\\d{1,9}) (?=M\\z))? M)?
            (?:(?<second>\\d++) (?:[.,] (?<secondFraction>\\d{1,9}))? S)?
          )?
          """,
          Pattern.CASE_INSENSITIVE | Pattern.COMMENTS);

  private DurationText() {}

  /** sec-temporal-parsetemporaldurationstring */
  static Duration parse(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches()) {
      throw RangeViolation.isNot(text, "an ISO 8601 duration");
    }
    LocalTime fraction = fraction(parts);
    Duration size =
        Duration.of(unit -> whole(parts, unit) + (unit.isDateUnit() ? 0 : (int) unit.of(fraction)));
    return text.startsWith("-") ? size.negated() : size;
  }

  /** sec-temporal-temporaldurationtostring */
  static String format(Duration duration, Precision precision) {
    Duration size = duration.abs();
    String time = parts(size, Unit.HOUR, Unit.MINUTE);
    BigInteger nanoseconds = size.nanosecondsFrom(Unit.SECOND);
    if (nanoseconds.signum() != 0 || size.sign() == 0 || precision.digits().isPresent()) {
      BigInteger[] seconds = nanoseconds.divideAndRemainder(Unit.SECOND.length());
      time += seconds[0] + IsoFormat.fraction(seconds[1].longValueExact(), precision) + "S";
    }
    return (duration.sign() < 0 ? "-P" : "P")
        + parts(size, Unit.YEAR, Unit.DAY)
        + (time.isEmpty() ? "" : "T" + time);
  }

  private static double whole(Matcher parts, Unit unit) {
    String digits = Unit.SECOND.isLargerThan(unit) ? null : parts.group(unit.singular());
    return digits == null ? 0 : Double.parseDouble(digits);
  }

  /** A fraction is less than an hour, and spreads over the smaller units as a clock time does. */
  private static LocalTime fraction(Matcher parts) {
    long nanoseconds = 0;
    for (Unit unit : Unit.range(Unit.HOUR, Unit.SECOND)) {
      long seconds = unit.nanoseconds() / Unit.SECOND.nanoseconds();
      nanoseconds += seconds * IsoGrammar.billionths(parts.group(unit.singular() + "Fraction"));
    }
    return LocalTime.ofNanoOfDay(nanoseconds);
  }

  /** Each designator is the initial of its unit. */
  private static String parts(Duration duration, Unit largest, Unit smallest) {
    var text = new StringBuilder();
    for (Unit unit : Unit.range(largest, smallest)) {
      if (duration.has(unit)) {
        text.append((long) duration.get(unit)).append(unit.name().charAt(0));
      }
    }
    return text.toString();
  }
}
