package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.SpecValue;

/** A term that can stop at {@code suspend} and go on later. Each evaluator has its own kind. */
public abstract class Coroutine extends SpecValue {
  private boolean running;
  private boolean finished;

  public final boolean isFinished() {
    return finished;
  }

  /** The term starts or goes on. */
  public final void markRunning() {
    if (running || finished) {
      throw new Stuck("resumed a coroutine that is " + (running ? "running" : "finished"));
    }
    running = true;
  }

  /** The term has suspended, or else given its value or thrown. */
  public final void markStopped(boolean suspended) {
    running = false;
    finished = !suspended;
  }
}
