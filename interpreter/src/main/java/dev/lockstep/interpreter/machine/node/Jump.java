package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;

/** A break on its way to its label, or a suspension on its way out of its coroutine. */
final class Jump extends SpecValue {
  final int target;
  final Value value;

  /** Labels have negative numbers, and suspensions the others. */
  Jump(int target, Value value) {
    this.target = target;
    this.value = value;
  }

  boolean isSuspension() {
    return target >= 0;
  }
}
