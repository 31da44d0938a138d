package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.Stuck;

/** The location of each variable in scope. */
sealed interface Environment {
  record Empty() implements Environment {}

  record Extended(String name, Cell cell, Environment outer) implements Environment {}

  default Environment with(String name, Cell cell) {
    return new Extended(name, cell, this);
  }

  default Cell locate(String name) {
    for (Environment rest = this; rest instanceof Extended entry; rest = entry.outer()) {
      if (entry.name().equals(name)) {
        return entry.cell();
      }
    }
    throw Stuck.withoutVariable(name);
  }
}
