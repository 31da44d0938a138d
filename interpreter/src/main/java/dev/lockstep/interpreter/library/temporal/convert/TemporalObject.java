package dev.lockstep.interpreter.library.temporal.convert;

import dev.lockstep.interpreter.library.temporal.types.Duration;
import dev.lockstep.interpreter.library.temporal.types.Instant;
import dev.lockstep.interpreter.library.temporal.types.PlainDate;
import dev.lockstep.interpreter.library.temporal.types.PlainDateTime;
import dev.lockstep.interpreter.library.temporal.types.PlainMonthDay;
import dev.lockstep.interpreter.library.temporal.types.PlainTime;
import dev.lockstep.interpreter.library.temporal.types.PlainYearMonth;
import dev.lockstep.interpreter.library.temporal.types.TemporalValue;
import dev.lockstep.interpreter.library.temporal.types.ZonedDateTime;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import org.jspecify.annotations.Nullable;

/** An instance of any of the eight types. */
public final class TemporalObject extends JsObject {
  private final TemporalValue slots;

  public TemporalObject(JsObject prototype, TemporalValue slots) {
    super(prototype);
    this.slots = slots;
  }

  /** sec-temporal-createtemporaldate and its siblings, without a new target. */
  public static TemporalObject create(Realm realm, TemporalValue slots) {
    Intrinsic prototype =
        switch (slots) {
          case Duration duration -> Intrinsic.TEMPORAL_DURATION_PROTOTYPE;
          case Instant instant -> Intrinsic.TEMPORAL_INSTANT_PROTOTYPE;
          case PlainDate date -> Intrinsic.TEMPORAL_PLAIN_DATE_PROTOTYPE;
          case PlainDateTime dateTime -> Intrinsic.TEMPORAL_PLAIN_DATE_TIME_PROTOTYPE;
          case PlainMonthDay monthDay -> Intrinsic.TEMPORAL_PLAIN_MONTH_DAY_PROTOTYPE;
          case PlainTime time -> Intrinsic.TEMPORAL_PLAIN_TIME_PROTOTYPE;
          case PlainYearMonth yearMonth -> Intrinsic.TEMPORAL_PLAIN_YEAR_MONTH_PROTOTYPE;
          case ZonedDateTime zoned -> Intrinsic.TEMPORAL_ZONED_DATE_TIME_PROTOTYPE;
        };
    return new TemporalObject(realm.intrinsic(prototype), slots);
  }

  /** Null unless the value is a Temporal object. */
  public static @Nullable TemporalValue slotsOf(Value value) {
    return value instanceof TemporalObject object ? object.slots : null;
  }
}
