package dev.lockstep.interpreter;

import dev.lockstep.interpreter.value.Value;

/** A value that a program gave. It is of use only in the session that it came from. */
public final class Handle {
  private final Value value;

  Handle(Value value) {
    this.value = value;
  }

  Value value() {
    return value;
  }

  /** The text of a primitive value. An object is "an object" or "a function", so no code runs. */
  @Override
  public String toString() {
    return value.toString();
  }
}
