package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.SpecValue;

/** sec-private-names */
public final class PrivateName extends SpecValue {
  private final String description;

  public PrivateName(String description) {
    this.description = description;
  }

  @Override
  public String toString() {
    return description;
  }
}
