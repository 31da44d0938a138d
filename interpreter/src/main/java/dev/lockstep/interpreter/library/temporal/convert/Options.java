package dev.lockstep.interpreter.library.temporal.convert;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.library.temporal.difference.DifferenceSettings;
import dev.lockstep.interpreter.library.temporal.iso.Overflow;
import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.library.temporal.iso.Rounding;
import dev.lockstep.interpreter.library.temporal.iso.RoundingMode;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.text.CalendarName;
import dev.lockstep.interpreter.library.temporal.text.Precision;
import dev.lockstep.interpreter.library.temporal.zone.Disambiguation;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** An options object. Each method reads its properties when it is called. */
public final class Options {
  private static final int LARGEST_INCREMENT = 1_000_000_000;

  private final Operations ops;
  private final Function<String, Value> properties;

  private Options(Operations ops, Function<String, Value> properties) {
    this.ops = ops;
    this.properties = properties;
  }

  /** GetOptionsObject */
  public static Options of(Operations ops, Value options) {
    return options.isUndefined() ? new Options(ops, key -> UNDEFINED) : required(ops, options);
  }

  /** For a method that needs options, and takes a string for its main one. */
  public static Options orShorthand(Operations ops, Value options, String mainKey) {
    return options instanceof Str
        ? new Options(ops, key -> key.equals(mainKey) ? options : UNDEFINED)
        : required(ops, options);
  }

  private static Options required(Operations ops, Value options) {
    if (!(options instanceof JsObject object)) {
      throw ops.typeError("The options must be an object, not " + options);
    }
    return new Options(ops, key -> ops.get(object, key));
  }

  public Value get(String key) {
    return properties.apply(key);
  }

  /** GetOption, where the values are the spellings of an enum's constants. */
  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    return text(key).map(text -> constant(key, text, List.of(type.getEnumConstants())));
  }

  public <E extends Enum<E>> E choice(String key, E fallback) {
    return choice(key, fallback.getDeclaringClass()).orElse(fallback);
  }

  public Overflow overflow() {
    return choice("overflow", Overflow.CONSTRAIN);
  }

  public Disambiguation disambiguation() {
    return choice("disambiguation", Disambiguation.COMPATIBLE);
  }

  public CalendarName calendarName() {
    return choice("calendarName", CalendarName.AUTO);
  }

  public RoundingMode roundingMode(RoundingMode fallback) {
    return choice("roundingMode", fallback);
  }

  public UnitOption unit(String key) {
    return new UnitOption(key, text(key).orElse(null));
  }

  /** sec-temporal-getroundingincrementoption */
  public long roundingIncrement() {
    Value value = get("roundingIncrement");
    double increment =
        value.isUndefined() ? 1 : new Scalars(ops).positive(value, "roundingIncrement");
    if (increment > LARGEST_INCREMENT) {
      throw new RangeViolation("roundingIncrement must be at most " + LARGEST_INCREMENT);
    }
    return (long) increment;
  }

  /** sec-temporal-gettemporalfractionalseconddigitsoption. It is empty for "auto". */
  public OptionalInt fractionalSecondDigits() {
    Value value = get("fractionalSecondDigits");
    if (value instanceof Num digits) {
      if (digits.value() >= 0 && digits.value() < 10) {
        return OptionalInt.of((int) digits.value());
      }
    } else if (value.isUndefined() || ops.toString(value).equals("auto")) {
      return OptionalInt.empty();
    }
    throw new RangeViolation("fractionalSecondDigits must be \"auto\" or a number from 0 to 9");
  }

  /** The three options of a {@code toString} that has no others among them. */
  public Precision precision(Unit coarsest) {
    OptionalInt digits = fractionalSecondDigits();
    RoundingMode mode = roundingMode(RoundingMode.TRUNC);
    return unit("smallestUnit").precision(coarsest, digits, mode);
  }

  /** The options of {@code round} on a point in time. The caller checks the increment. */
  public Rounding rounding(Unit coarsest) {
    long increment = roundingIncrement();
    RoundingMode mode = roundingMode(RoundingMode.HALF_EXPAND);
    Unit unit = unit("smallestUnit").among(Unit.range(coarsest, Unit.NANOSECOND));
    return new Rounding(increment, unit, mode);
  }

  /** sec-temporal-getdifferencesettings. The last of the units is the default smallest one. */
  public DifferenceSettings differenceSettings(List<Unit> units, Unit defaultLargest) {
    UnitOption largest = unit("largestUnit");
    long increment = roundingIncrement();
    RoundingMode mode = roundingMode(RoundingMode.TRUNC);
    UnitOption smallest = unit("smallestUnit");
    Unit smallestUnit = smallest.isSet() ? smallest.among(units) : units.getLast();
    return new DifferenceSettings(
        largest.amongOrAuto(units, Unit.larger(defaultLargest, smallestUnit)),
        new Rounding(increment, smallestUnit, mode));
  }

  private Optional<String> text(String key) {
    Value value = get(key);
    return value.isUndefined() ? Optional.empty() : Optional.of(ops.toString(value));
  }

  private static <E extends Enum<E>> E constant(String key, String text, List<E> constants) {
    List<String> spellings = constants.stream().map(Spelling::of).toList();
    if (!spellings.contains(text)) {
      throw RangeViolation.isNot(text, "a value of " + key + ": " + String.join(", ", spellings));
    }
    return constants.get(spellings.indexOf(text));
  }
}
