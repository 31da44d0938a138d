package dev.lockstep.interpreter.value.spec;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;
import java.util.Arrays;
import java.util.List;

/** sec-list-and-record-specification-type: a list that can grow. */
public final class ListValue extends SpecValue {
  /** A longer list is a RangeError, so that spreading an endless iterator ends. */
  public static final int MAX_SIZE = 1 << 24;

  private Value[] items;
  private int size;

  /** Shares the array, and never writes to it. */
  public ListValue(Value... items) {
    this.items = items;
    size = items.length;
  }

  public static ListValue copyOf(List<? extends Value> values) {
    return new ListValue(values.toArray(new Value[0]));
  }

  public int size() {
    return size;
  }

  /** Undefined past the end, like a missing argument. */
  public Value at(int index) {
    return index < size ? items[index] : UNDEFINED;
  }

  public void append(Value item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2 + 4);
    }
    items[size++] = item;
  }

  /** A copy of the items from {@code start} on. */
  public Value[] from(int start) {
    var copy = new Value[Math.max(0, size - start)];
    System.arraycopy(items, Math.min(start, size), copy, 0, copy.length);
    return copy;
  }

  /** The items, for a caller that will not write to the array. */
  public Value[] items() {
    return size == items.length ? items : from(0);
  }

  public List<Value> asList() {
    return Arrays.asList(from(0));
  }
}
