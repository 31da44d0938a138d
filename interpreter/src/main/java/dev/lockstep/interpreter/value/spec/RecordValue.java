package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;
import java.util.List;

/** sec-list-and-record-specification-type: a record with a fixed set of mutable fields. */
public final class RecordValue extends SpecValue {
  private final List<String> names;
  private final Value[] values;

  public RecordValue(List<String> names, Value... values) {
    this.names = names;
    this.values = values;
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  public Value get(String name) {
    return values[indexOf(name)];
  }

  public void set(String name, Value value) {
    values[indexOf(name)] = value;
  }

  private int indexOf(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new Stuck("a record with the fields " + names + " has no field " + name);
    }
    return index;
  }
}
