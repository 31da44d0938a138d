package dev.lockstep.interpreter.runtime;

import dev.lockstep.interpreter.value.Value;

/** A JavaScript exception in flight. It is the only Java exception that a program can catch. */
public final class Thrown extends RuntimeException {
  private final Value value;

  public Thrown(Value value) {
    super(null, null, false, false);
    this.value = value;
  }

  public Value value() {
    return value;
  }
}
