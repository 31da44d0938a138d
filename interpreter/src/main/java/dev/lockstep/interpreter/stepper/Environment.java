package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.Stuck;

/** The location of each variable in scope. */
sealed interface Environment {
  record Empty() implements Environment {}

  /** Only a renaming of addresses changes it. */
  final class Extended implements Environment {
    private final String name;
    private final Environment outer;
    private Cell cell;

    Extended(String name, Cell cell, Environment outer) {
      this.name = name;
      this.cell = cell;
      this.outer = outer;
    }

    String name() {
      return name;
    }

    Cell cell() {
      return cell;
    }

    Environment outer() {
      return outer;
    }

    void moveTo(Cell address) {
      cell = address;
    }
  }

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
