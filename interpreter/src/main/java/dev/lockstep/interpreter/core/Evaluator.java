package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.value.spec.Closure;

/** A way to run terms, for one agent and one prelude. */
public interface Evaluator {
  /** The term must be closed. */
  Closure close(Lambda lambda);

  /** The prelude's operations, as this evaluator runs them. */
  Operations operations();
}
