package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;

/** The location of a variable. */
public final class Cell extends SpecValue {
  private Value content;

  public Cell(Value content) {
    this.content = content;
  }

  public Value get() {
    return content;
  }

  public void set(Value newContent) {
    content = newContent;
  }
}
