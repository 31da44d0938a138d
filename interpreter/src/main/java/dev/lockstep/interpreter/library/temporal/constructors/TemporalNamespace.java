package dev.lockstep.interpreter.library.temporal.constructors;

import dev.lockstep.interpreter.builtin.Builtin;
import dev.lockstep.interpreter.builtin.Builtins;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;

/** sec-temporal-objects */
public final class TemporalNamespace extends Builtin {
  public TemporalNamespace(Realm realm) {
    super(realm);
  }

  @Override
  protected void install(Builtins temporal) {
    temporal.intrinsic("Duration", Intrinsic.TEMPORAL_DURATION);
    temporal.intrinsic("Instant", Intrinsic.TEMPORAL_INSTANT);
    temporal.intrinsic("Now", Intrinsic.TEMPORAL_NOW);
    temporal.intrinsic("PlainDate", Intrinsic.TEMPORAL_PLAIN_DATE);
    temporal.intrinsic("PlainDateTime", Intrinsic.TEMPORAL_PLAIN_DATE_TIME);
    temporal.intrinsic("PlainMonthDay", Intrinsic.TEMPORAL_PLAIN_MONTH_DAY);
    temporal.intrinsic("PlainTime", Intrinsic.TEMPORAL_PLAIN_TIME);
    temporal.intrinsic("PlainYearMonth", Intrinsic.TEMPORAL_PLAIN_YEAR_MONTH);
    temporal.intrinsic("ZonedDateTime", Intrinsic.TEMPORAL_ZONED_DATE_TIME);
    temporal.toStringTag("Temporal");
  }
}
