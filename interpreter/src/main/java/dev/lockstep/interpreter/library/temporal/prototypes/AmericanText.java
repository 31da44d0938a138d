package dev.lockstep.interpreter.library.temporal.prototypes;

import dev.lockstep.interpreter.library.temporal.iso.EpochNanoseconds;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.types.Duration;
import dev.lockstep.interpreter.library.temporal.types.Instant;
import dev.lockstep.interpreter.library.temporal.types.PlainDate;
import dev.lockstep.interpreter.library.temporal.types.PlainDateTime;
import dev.lockstep.interpreter.library.temporal.types.PlainMonthDay;
import dev.lockstep.interpreter.library.temporal.types.PlainTime;
import dev.lockstep.interpreter.library.temporal.types.PlainYearMonth;
import dev.lockstep.interpreter.library.temporal.types.TemporalValue;
import dev.lockstep.interpreter.library.temporal.types.ZonedDateTime;
import dev.lockstep.interpreter.value.Num;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A stand-in for what {@code toLocaleString} gives in an engine with Intl. It lets a replay show
 * that a program's output depends on the locale.
 */
final class AmericanText {
  private static final String DATE = "M/d/y";
  private static final String TIME = "h:mm:ss a";
  private static final String DATE_TIME = DATE + ", " + TIME;

  private AmericanText() {}

  static String of(TemporalValue value) {
    return switch (value) {
      case PlainDate date -> format(DATE).format(date.date());
      case PlainTime time -> format(TIME).format(time.time());
      case PlainDateTime dateTime -> format(DATE_TIME).format(dateTime.dateTime());
      case PlainYearMonth yearMonth -> format("M/y").format(yearMonth.date());
      case PlainMonthDay monthDay -> format("M/d").format(monthDay.date());
      case Instant instant ->
          format(DATE_TIME).format(EpochNanoseconds.toUtc(instant.epochNanoseconds()));
      case ZonedDateTime zoned ->
          format(DATE_TIME).format(zoned.dateTime()) + " " + zoned.zone().id();
      case Duration duration ->
          Unit.ALL.stream()
              .filter(duration::has)
              .map(unit -> Num.of(duration.get(unit)) + " " + unit.plural())
              .collect(Collectors.joining(", "));
    };
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US);
  }
}
