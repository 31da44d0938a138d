package dev.lockstep.interpreter.library.temporal.constructors;

import dev.lockstep.interpreter.builtin.Builtins;
import dev.lockstep.interpreter.library.temporal.iso.IsoTimes;
import dev.lockstep.interpreter.library.temporal.iso.Overflow;
import dev.lockstep.interpreter.library.temporal.types.PlainTime;
import dev.lockstep.interpreter.object.Call;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.Value;

/** sec-temporal-plaintime-constructor */
public final class PlainTimeConstructor extends TemporalConstructor<PlainTime> {
  public PlainTimeConstructor(Realm realm) {
    super(realm, Intrinsic.TEMPORAL_PLAIN_TIME, 0);
  }

  @Override
  protected void install(Builtins constructor) {
    constructor.method("compare", 2, compare(PlainTime::compareTo));
    constructor.method("from", 1, from());
  }

  /** sec-temporal.plaintime */
  @Override
  PlainTime fromArguments(Call call) {
    return new PlainTime(IsoTimes.regulate(timeFields(call, 0), Overflow.REJECT));
  }

  @Override
  PlainTime from(Value item, Value options) {
    return conversions.toTime(item, options);
  }
}
