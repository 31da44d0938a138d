package dev.lockstep.interpreter.library.temporal.text;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * sec-temporal-iso-date-time-parse-records. A string has at most one form, so it is parsed once,
 * and each {@link Goal} says which strings it takes.
 *
 * @param date filled up from the reference date where the form lacks a part
 * @param time null for the start of the day
 * @param utc whether the time ends in Z, which is an offset of zero
 */
public record IsoString(
    Form form,
    LocalDate date,
    @Nullable LocalTime time,
    @Nullable UtcOffset offset,
    boolean utc,
    @Nullable String timeZone,
    String calendar) {
  private static final Pattern DATE_AND_TIME = Pattern.compile("([^Tt ]++)(?:[Tt ](.++))?");
  private static final Pattern TIME_AND_OFFSET = Pattern.compile("([^Zz+-]++)(.*+)");

  /** The parts that stand before the annotations. */
  public enum Form {
    DATE,
    YEAR_MONTH,
    MONTH_DAY,
    TIME
  }

  /** sec-temporal-parseisodatetime */
  public static IsoString parse(String text, Goal goal) {
    int bracket = text.indexOf('[');
    int end = bracket < 0 ? text.length() : bracket;
    return Annotations.parse(text.substring(end))
        .flatMap(annotations -> anyForm(text.substring(0, end), annotations))
        .filter(goal::accepts)
        .orElseThrow(() -> RangeViolation.isNot(text, goal.description()));
  }

  public LocalDateTime dateTime() {
    return date.atTime(requireNonNullElse(time, LocalTime.MIDNIGHT));
  }

  /** A time comes last, because it needs its T wherever it could be read as a part of a date. */
  private static Optional<IsoString> anyForm(String text, Annotations annotations) {
    String time = text.startsWith("T") || text.startsWith("t") ? text.substring(1) : text;
    return IsoGrammar.match(DATE_AND_TIME, text)
        .flatMap(parts -> dateAndTime(parts.group(1), parts.group(2), annotations))
        .or(() -> IsoGrammar.yearMonth(text).map(date -> of(Form.YEAR_MONTH, date, annotations)))
        .or(() -> IsoGrammar.monthDay(text).map(date -> of(Form.MONTH_DAY, date, annotations)))
        .or(() -> of(Form.TIME, LocalDate.EPOCH, annotations).withTime(time));
  }

  private static Optional<IsoString> dateAndTime(
      String date, @Nullable String time, Annotations annotations) {
    var day = IsoGrammar.date(date).map(parsed -> of(Form.DATE, parsed, annotations));
    return time == null ? day : day.flatMap(string -> string.withTime(time));
  }

  private static IsoString of(Form form, LocalDate date, Annotations annotations) {
    return new IsoString(
        form, date, null, null, false, annotations.timeZone(), annotations.calendar());
  }

  private Optional<IsoString> withTime(String text) {
    return IsoGrammar.match(TIME_AND_OFFSET, text)
        .flatMap(
            parts ->
                IsoGrammar.time(parts.group(1)).flatMap(clock -> withTime(clock, parts.group(2))));
  }

  private Optional<IsoString> withTime(LocalTime clock, String suffix) {
    boolean isUtc = suffix.equals("Z") || suffix.equals("z");
    UtcOffset written = isUtc ? UtcOffset.exactly(0) : IsoGrammar.offset(suffix).orElse(null);
    return written == null && !suffix.isEmpty()
        ? Optional.empty()
        : Optional.of(new IsoString(form, date, clock, written, isUtc, timeZone, calendar));
  }
}
