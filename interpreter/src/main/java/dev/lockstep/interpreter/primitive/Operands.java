package dev.lockstep.interpreter.primitive;

import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.ListValue;
import dev.lockstep.interpreter.value.spec.Stuck;
import org.jspecify.annotations.Nullable;

/** The operands of a primitive, read by type. */
public final class Operands {
  private final Value[] values;

  public Operands(Value... values) {
    this.values = values;
  }

  Value[] all() {
    return values;
  }

  Value value(int index) {
    return values[index];
  }

  <T extends Value> T as(Class<T> type, int index) {
    return Stuck.unless(type, values[index]);
  }

  boolean bool(int index) {
    return as(Bool.class, index).value();
  }

  double number(int index) {
    return as(Num.class, index).value();
  }

  /** A number that counts or indexes. */
  int natural(int index) {
    Num number = as(Num.class, index);
    if (!number.isNaturalInt()) {
      throw new Stuck("expected an index but found " + values[index]);
    }
    return (int) number.value();
  }

  String text(int index) {
    return as(Str.class, index).text();
  }

  PropertyKey key(int index) {
    return as(PropertyKey.class, index);
  }

  ListValue list(int index) {
    return as(ListValue.class, index);
  }

  JsObject object(int index) {
    return as(JsObject.class, index);
  }

  @Nullable JsObject objectOrNull(int index) {
    return values[index].isNull() ? null : object(index);
  }
}
