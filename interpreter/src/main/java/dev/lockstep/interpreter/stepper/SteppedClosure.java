package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.Closure;

/** A lambda with the environment that it was evaluated in. */
final class SteppedClosure extends Closure {
  private final Stepper stepper;
  private final Lambda lambda;
  private final Environment environment;

  SteppedClosure(Stepper stepper, Lambda lambda, Environment environment) {
    this.stepper = stepper;
    this.lambda = lambda;
    this.environment = environment;
  }

  /** Java code re-enters the stepper here. */
  @Override
  public Value apply(Value... arguments) {
    return new Reduction(stepper).run(bodyWith(arguments));
  }

  Focus bodyWith(Value... arguments) {
    requireArity(lambda.parameters().size(), arguments.length);
    Environment inner = environment;
    for (int index = 0; index < arguments.length; index++) {
      inner = inner.with(lambda.parameters().get(index), new Cell(arguments[index]));
    }
    return new Focus.Evaluating(lambda.body(), inner);
  }
}
