package dev.lockstep.interpreter.library.temporal;

import dev.lockstep.interpreter.library.temporal.constructors.DurationConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.InstantConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.NowObject;
import dev.lockstep.interpreter.library.temporal.constructors.PlainDateConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.PlainDateTimeConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.PlainMonthDayConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.PlainTimeConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.PlainYearMonthConstructor;
import dev.lockstep.interpreter.library.temporal.constructors.TemporalNamespace;
import dev.lockstep.interpreter.library.temporal.constructors.ZonedDateTimeConstructor;
import dev.lockstep.interpreter.library.temporal.prototypes.DurationPrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.InstantPrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.PlainDatePrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.PlainDateTimePrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.PlainMonthDayPrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.PlainTimePrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.PlainYearMonthPrototype;
import dev.lockstep.interpreter.library.temporal.prototypes.ZonedDateTimePrototype;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;

/** Finds the definition of each intrinsic of this area. */
public final class TemporalArea {
  private TemporalArea() {}

  public static JsObject create(Intrinsic intrinsic, Realm realm) {
    return switch (intrinsic) {
      case TEMPORAL -> new TemporalNamespace(realm).build();
      case TEMPORAL_NOW -> new NowObject(realm).build();
      case TEMPORAL_DURATION -> new DurationConstructor(realm).build();
      case TEMPORAL_DURATION_PROTOTYPE -> new DurationPrototype(realm).build();
      case TEMPORAL_INSTANT -> new InstantConstructor(realm).build();
      case TEMPORAL_INSTANT_PROTOTYPE -> new InstantPrototype(realm).build();
      case TEMPORAL_PLAIN_DATE -> new PlainDateConstructor(realm).build();
      case TEMPORAL_PLAIN_DATE_PROTOTYPE -> new PlainDatePrototype(realm).build();
      case TEMPORAL_PLAIN_DATE_TIME -> new PlainDateTimeConstructor(realm).build();
      case TEMPORAL_PLAIN_DATE_TIME_PROTOTYPE -> new PlainDateTimePrototype(realm).build();
      case TEMPORAL_PLAIN_MONTH_DAY -> new PlainMonthDayConstructor(realm).build();
      case TEMPORAL_PLAIN_MONTH_DAY_PROTOTYPE -> new PlainMonthDayPrototype(realm).build();
      case TEMPORAL_PLAIN_TIME -> new PlainTimeConstructor(realm).build();
      case TEMPORAL_PLAIN_TIME_PROTOTYPE -> new PlainTimePrototype(realm).build();
      case TEMPORAL_PLAIN_YEAR_MONTH -> new PlainYearMonthConstructor(realm).build();
      case TEMPORAL_PLAIN_YEAR_MONTH_PROTOTYPE -> new PlainYearMonthPrototype(realm).build();
      case TEMPORAL_ZONED_DATE_TIME -> new ZonedDateTimeConstructor(realm).build();
      case TEMPORAL_ZONED_DATE_TIME_PROTOTYPE -> new ZonedDateTimePrototype(realm).build();
      default -> throw new IllegalArgumentException(intrinsic + " is not in this area");
    };
  }
}
