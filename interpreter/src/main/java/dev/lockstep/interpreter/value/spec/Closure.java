package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;

/** The value of a core {@code lambda}. Each evaluator has its own kind. */
public abstract class Closure extends SpecValue {
  public abstract Value apply(Value... arguments);

  /** The call of a function's code, which an evaluator can make without an array. */
  public Value apply(Value callee, Value receiver, Value newTarget, Value arguments) {
    return apply(new Value[] {callee, receiver, newTarget, arguments});
  }

  protected static void requireArity(int parameters, int arguments) {
    if (parameters != arguments) {
      throw new Stuck("a closure of " + parameters + " parameters got " + arguments + " arguments");
    }
  }
}
