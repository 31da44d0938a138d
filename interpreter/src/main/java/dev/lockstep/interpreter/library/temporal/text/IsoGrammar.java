package dev.lockstep.interpreter.library.temporal.text;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.interpreter.library.temporal.iso.IsoDates;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The small productions of sec-temporal-iso8601grammar, with their early errors. Each method
 * matches a whole string, or gives nothing.
 */
public final class IsoGrammar {
  private static final String YEAR = "(?<year>\\d{4}|(?!-0{6})[+-]\\d{6})";
  private static final String MONTH = "(?<month>0[1-9]|1[0-2])";
  private static final String DAY = "(?<day>0[1-9]|[12]\\d|3[01])";
  private static final String CLOCK =
      "(?<hour>[01]\\d|2[0-3])(?:(?<colon>:?)(?<minute>[0-5]\\d)"
          + "(?:\\k<colon>(?<second>[0-5]\\d|60)(?:[.,](?<fraction>\\d{1,9}))?)?)?";

  private static final Pattern DATE =
      Pattern.compile(YEAR + "(?<dash>-?)" + MONTH + "\\k<dash>" + DAY);
  private static final Pattern YEAR_MONTH = Pattern.compile(YEAR + "-?" + MONTH);
  private static final Pattern MONTH_DAY = Pattern.compile("(?:--)?" + MONTH + "-?" + DAY);
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern OFFSET = Pattern.compile("[+-]" + CLOCK);

  // Possessive, because Java recurses for each repetition of a group that it may give back.
  private static final Pattern ZONE_NAME =
      Pattern.compile("[A-Za-z._][\\w.+-]*+(?:/[A-Za-z._][\\w.+-]*+)*+");

  private IsoGrammar() {}

  /** UTCOffset[+SubMinutePrecision] */
  public static Optional<UtcOffset> offset(String text) {
    return match(OFFSET, text)
        .filter(parts -> number(parts, "second") < 60)
        .map(
            parts ->
                new UtcOffset(
                    (text.startsWith("-") ? -1 : 1) * clock(parts).toNanoOfDay(),
                    parts.group("second") == null));
  }

  /** TimeZoneIdentifier */
  public static boolean isTimeZoneIdentifier(String text) {
    return ZONE_NAME.matcher(text).matches() || offset(text).filter(UtcOffset::coarse).isPresent();
  }

  /** The billionths that the digits of a TemporalDecimalFraction stand for. */
  public static int billionths(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits + "0".repeat(9 - digits.length()));
  }

  /** Date */
  static Optional<LocalDate> date(String text) {
    return match(DATE, text).flatMap(parts -> dayIn(number(parts, "year"), parts));
  }

  /** DateSpecYearMonth, as the first day of the month. */
  static Optional<LocalDate> yearMonth(String text) {
    return match(YEAR_MONTH, text)
        .map(parts -> LocalDate.of(number(parts, "year"), number(parts, "month"), 1));
  }

  /** DateSpecMonthDay, in the reference year. */
  static Optional<LocalDate> monthDay(String text) {
    return match(MONTH_DAY, text).flatMap(parts -> dayIn(IsoDates.REFERENCE_YEAR, parts));
  }

  /** Time */
  static Optional<LocalTime> time(String text) {
    return match(TIME, text).map(IsoGrammar::clock);
  }

  static Optional<Matcher> match(Pattern pattern, String text) {
    return Optional.of(pattern.matcher(text)).filter(Matcher::matches);
  }

  private static Optional<LocalDate> dayIn(int year, Matcher parts) {
    var month = YearMonth.of(year, number(parts, "month"));
    return Optional.of(number(parts, "day")).filter(month::isValidDay).map(month::atDay);
  }

  /** A leap second is read as the second before it. */
  private static LocalTime clock(Matcher parts) {
    return LocalTime.of(
        number(parts, "hour"),
        number(parts, "minute"),
        Math.min(number(parts, "second"), 59),
        billionths(parts.group("fraction")));
  }

  private static int number(Matcher parts, String name) {
    return Integer.parseInt(requireNonNullElse(parts.group(name), "0"));
  }
}
