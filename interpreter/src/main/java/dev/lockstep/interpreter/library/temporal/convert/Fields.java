package dev.lockstep.interpreter.library.temporal.convert;

import dev.lockstep.interpreter.library.temporal.iso.IsoDates;
import dev.lockstep.interpreter.library.temporal.iso.IsoTimes;
import dev.lockstep.interpreter.library.temporal.iso.Overflow;
import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.text.UtcOffset;
import dev.lockstep.interpreter.library.temporal.types.Dated;
import dev.lockstep.interpreter.library.temporal.types.PlainDate;
import dev.lockstep.interpreter.library.temporal.types.PlainMonthDay;
import dev.lockstep.interpreter.library.temporal.types.PlainTime;
import dev.lockstep.interpreter.library.temporal.types.PlainYearMonth;
import dev.lockstep.interpreter.library.temporal.types.TemporalValue;
import dev.lockstep.interpreter.library.temporal.zone.TimeZone;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.runtime.Thrown;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** sec-temporal-calendar-fields-records: what a property bag says, before it is made a date. */
public final class Fields {
  private final Operations ops;
  private final Map<Field, Double> numbers = new EnumMap<>(Field.class);
  private @Nullable String monthCode;
  private @Nullable UtcOffset offset;
  private @Nullable TimeZone timeZone;

  private Fields(Operations ops) {
    this.ops = ops;
  }

  /** sec-temporal-preparecalendarfields, with no field required. */
  public static Fields read(Operations ops, JsObject bag, Set<Field> wanted) {
    return read(ops, bag, wanted, Set.of());
  }

  /** sec-temporal-preparecalendarfields */
  static Fields read(Operations ops, JsObject bag, Set<Field> wanted, Set<Field> required) {
    var fields = new Fields(ops);
    for (Field field : EnumSet.copyOf(wanted)) {
      Value value = ops.get(bag, field.property());
      if (!value.isUndefined()) {
        fields.convert(field, value);
      } else if (required.contains(field)) {
        throw fields.missing(field.property());
      }
    }
    return fields;
  }

  /** For sec-temporal-totemporaltimerecord and the partial bags, where any one field will do. */
  static Fields readSome(Operations ops, JsObject bag, Set<Field> wanted) {
    Fields fields = read(ops, bag, wanted);
    if (fields.numbers.isEmpty() && fields.monthCode == null && fields.offset == null) {
      throw fields.missing(
          wanted.stream().sorted().map(Field::property).collect(Collectors.joining(" or ")));
    }
    return fields;
  }

  /** The argument of a {@code with} method, after sec-temporal-ispartialtemporalobject. */
  public static Fields readChanges(Operations ops, Value item, Set<Field> wanted) {
    TemporalValue slots = TemporalObject.slotsOf(item);
    if (!(item instanceof JsObject bag) || slots instanceof Dated || slots instanceof PlainTime) {
      throw ops.typeError("with() needs a plain object that has the fields to change");
    }
    for (String fixed : List.of("calendar", "timeZone")) {
      if (!ops.get(bag, fixed).isUndefined()) {
        throw ops.typeError("with() cannot change the " + fixed);
      }
    }
    return readSome(ops, bag, wanted);
  }

  /** sec-temporal-calendarmergefields: takes these units from the date, where they are unset. */
  public Fields fillFrom(LocalDate date, Unit largest, Unit smallest) {
    List<Unit> units = Unit.range(largest, smallest);
    if (units.contains(Unit.YEAR)) {
      numbers.putIfAbsent(Field.YEAR, (double) date.getYear());
    }
    if (units.contains(Unit.MONTH) && monthCode == null) {
      numbers.putIfAbsent(Field.MONTH, (double) date.getMonthValue());
    }
    if (units.contains(Unit.DAY)) {
      numbers.putIfAbsent(Field.DAY, (double) date.getDayOfMonth());
    }
    return this;
  }

  public Fields fillFrom(LocalTime time) {
    for (Unit unit : IsoTimes.UNITS) {
      numbers.putIfAbsent(Field.of(unit), (double) unit.of(time));
    }
    return this;
  }

  public Fields fillFrom(LocalDateTime dateTime) {
    return fillFrom(dateTime.toLocalDate(), Unit.YEAR, Unit.DAY).fillFrom(dateTime.toLocalTime());
  }

  public @Nullable UtcOffset offset() {
    return offset;
  }

  @Nullable TimeZone timeZone() {
    return timeZone;
  }

  /** sec-temporal-calendardatefromfields */
  public PlainDate toDate(Overflow overflow) {
    double year = required(Field.YEAR);
    double day = required(Field.DAY);
    return new PlainDate(IsoDates.regulate(year, month(), day, overflow));
  }

  /** sec-temporal-calendaryearmonthfromfields */
  public PlainYearMonth toYearMonth(Overflow overflow) {
    return new PlainYearMonth(IsoDates.regulate(required(Field.YEAR), month(), 1, overflow));
  }

  /** sec-temporal-calendarmonthdayfromfields */
  public PlainMonthDay toMonthDay(Overflow overflow) {
    double year = numbers.getOrDefault(Field.YEAR, (double) IsoDates.REFERENCE_YEAR);
    double day = required(Field.DAY);
    return new PlainMonthDay(IsoDates.referenceDate(year, month(), day, overflow));
  }

  public LocalTime toTime(Overflow overflow) {
    return IsoTimes.regulate(unit -> numbers.getOrDefault(Field.of(unit), 0.0), overflow);
  }

  /** sec-temporal-interprettemporaldatetimefields */
  public LocalDateTime toDateTime(Overflow overflow) {
    return toDate(overflow).date().atTime(toTime(overflow));
  }

  private void convert(Field field, Value value) {
    var scalars = new Scalars(ops);
    switch (field) {
      case MONTH_CODE -> monthCode = scalars.monthCode(value);
      case OFFSET -> offset = scalars.offset(value);
      case TIME_ZONE -> timeZone = scalars.timeZone(value);
      case MONTH, DAY -> numbers.put(field, scalars.positive(value, field.property()));
      default -> numbers.put(field, scalars.truncated(value, field.property()));
    }
  }

  /** The last steps of sec-temporal-calendarresolvefields */
  private double month() {
    if (monthCode == null) {
      return required(Field.MONTH);
    }
    double month = Integer.parseInt(monthCode, 1, 3, 10);
    if (monthCode.endsWith("L") || month > 12) {
      throw RangeViolation.isNot(monthCode, "a month of the ISO 8601 calendar");
    }
    if (numbers.getOrDefault(Field.MONTH, month) != month) {
      throw new RangeViolation("month and monthCode disagree");
    }
    return month;
  }

  private double required(Field field) {
    Double number = numbers.get(field);
    if (number == null) {
      throw missing(field.property());
    }
    return number;
  }

  private Thrown missing(String property) {
    return ops.typeError("The object needs the property " + property);
  }
}
