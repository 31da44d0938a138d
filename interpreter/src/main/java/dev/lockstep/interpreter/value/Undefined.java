package dev.lockstep.interpreter.value;

/** sec-ecmascript-language-types-undefined-type */
public final class Undefined extends Value {
  public static final Value UNDEFINED = new Undefined();

  private Undefined() {}

  @Override
  public String toString() {
    return "undefined";
  }
}
