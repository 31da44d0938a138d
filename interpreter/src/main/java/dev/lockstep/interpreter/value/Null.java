package dev.lockstep.interpreter.value;

/** sec-ecmascript-language-types-null-type */
public final class Null extends Value {
  public static final Value NULL = new Null();

  private Null() {}

  @Override
  public String toString() {
    return "null";
  }
}
