package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;

/**
 * A variable, and the node that reads it. It lives in a cell only if it must: when it is both
 * captured and assigned, or its cell is asked for. Otherwise closures copy its value.
 */
public abstract sealed class Location extends Node {
  private boolean captured;
  private boolean assigned;
  boolean inCell;

  /** The cell if it has one, and otherwise the value. */
  public abstract Value content(Value[] frame);

  abstract void write(Value[] frame, Value value);

  public final void noteCapture() {
    captured = true;
    inCell |= assigned;
  }

  public final void noteAssignment() {
    assigned = true;
    inCell |= captured;
  }

  public final void requireCell() {
    inCell = true;
  }

  /** A variable of the running lambda. */
  public static final class InFrame extends Location {
    final int slot;

    public InFrame(int slot) {
      this.slot = slot;
    }

    @Override
    public Value run(Value[] frame) {
      return inCell ? ((Cell) frame[slot]).get() : frame[slot];
    }

    @Override
    public Value content(Value[] frame) {
      return frame[slot];
    }

    @Override
    void write(Value[] frame, Value value) {
      if (inCell) {
        ((Cell) frame[slot]).set(value);
      } else {
        frame[slot] = value;
      }
    }

    void bind(Value[] frame, Value value) {
      frame[slot] = inCell ? new Cell(value) : value;
    }
  }

  /** A variable that the running closure took from the code around it. */
  public static final class InClosure extends Location {
    private final int index;

    public InClosure(int index, Location original) {
      this.index = index;
      this.inCell = original.inCell;
    }

    @Override
    public Value run(Value[] frame) {
      Value content = content(frame);
      return inCell ? ((Cell) content).get() : content;
    }

    @Override
    public Value content(Value[] frame) {
      return ((CompiledClosure) frame[Code.CLOSURE_SLOT]).captured[index];
    }

    @Override
    void write(Value[] frame, Value value) {
      ((Cell) content(frame)).set(value);
    }
  }
}
