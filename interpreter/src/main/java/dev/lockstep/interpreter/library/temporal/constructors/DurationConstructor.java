package dev.lockstep.interpreter.library.temporal.constructors;

import dev.lockstep.interpreter.builtin.Builtins;
import dev.lockstep.interpreter.library.temporal.convert.Options;
import dev.lockstep.interpreter.library.temporal.types.Duration;
import dev.lockstep.interpreter.object.Call;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.Value;

/** sec-temporal-duration-constructor */
public final class DurationConstructor extends TemporalConstructor<Duration> {
  public DurationConstructor(Realm realm) {
    super(realm, Intrinsic.TEMPORAL_DURATION, 0);
  }

  @Override
  protected void install(Builtins constructor) {
    constructor.method("compare", 2, comparison(this::compareLengths));
    constructor.method("from", 1, from());
  }

  /** sec-temporal.duration */
  @Override
  Duration fromArguments(Call call) {
    return Duration.of(
        unit -> {
          Value argument = call.argument(unit.ordinal());
          return argument.isUndefined() ? 0 : scalars.integral(argument, unit.plural());
        });
  }

  @Override
  Duration from(Value item, Value options) {
    return conversions.toDuration(item);
  }

  /** sec-temporal.duration.compare */
  private int compareLengths(Call call) {
    Duration one = conversions.toDuration(call.argument(0));
    Duration two = conversions.toDuration(call.argument(1));
    return Duration.compare(one, two, conversions.relativeTo(Options.of(ops, call.argument(2))));
  }
}
