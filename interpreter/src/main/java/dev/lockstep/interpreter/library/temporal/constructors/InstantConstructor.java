package dev.lockstep.interpreter.library.temporal.constructors;

import dev.lockstep.interpreter.builtin.Builtins;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.types.Instant;
import dev.lockstep.interpreter.object.Call;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.Value;

/** sec-temporal-instant-constructor */
public final class InstantConstructor extends TemporalConstructor<Instant> {
  public InstantConstructor(Realm realm) {
    super(realm, Intrinsic.TEMPORAL_INSTANT, 1);
  }

  @Override
  protected void install(Builtins constructor) {
    constructor.method("compare", 2, compare(Instant::compareTo));
    constructor.method("from", 1, from());
    constructor.method("fromEpochMilliseconds", 1, factory(this::fromEpochMilliseconds));
    constructor.method("fromEpochNanoseconds", 1, factory(this::fromArguments));
  }

  /** sec-temporal.instant and sec-temporal.instant.fromepochnanoseconds */
  @Override
  Instant fromArguments(Call call) {
    return new Instant(ops.toBigInt(call.argument(0)));
  }

  @Override
  Instant from(Value item, Value options) {
    return conversions.toInstant(item);
  }

  /** sec-temporal.instant.fromepochmilliseconds. What a long cannot hold is out of range anyway. */
  private Instant fromEpochMilliseconds(Call call) {
    double milliseconds = scalars.integral(call.argument(0), "epochMilliseconds");
    return new Instant(Unit.MILLISECOND.times((long) milliseconds));
  }
}
