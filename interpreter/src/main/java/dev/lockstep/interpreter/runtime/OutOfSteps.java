package dev.lockstep.interpreter.runtime;

/** The program has used its whole budget of steps. */
public final class OutOfSteps extends RuntimeException {
  OutOfSteps() {
    super(null, null, false, false);
  }
}
