package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;

/** What a binding holds in its temporal dead zone. */
public final class Uninitialized extends SpecValue {
  public static final Value UNINITIALIZED = new Uninitialized();

  private Uninitialized() {}

  @Override
  public String toString() {
    return "uninitialized";
  }
}
