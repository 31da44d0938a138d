package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Value;

/** A node that always gives a boolean, and so need not box it for a branch. */
public abstract class Condition extends Node {
  @Override
  public abstract boolean test(Value[] frame);

  @Override
  public final Value run(Value[] frame) {
    return Bool.of(test(frame));
  }
}
