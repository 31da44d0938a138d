package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.Value;

/** A literal. */
public final class Constant extends Node {
  private final Value value;

  public Constant(Value value) {
    this.value = value;
  }

  public Value value() {
    return value;
  }

  @Override
  public Value run(Value[] frame) {
    return value;
  }
}
