package dev.lockstep.interpreter.value;

/** sec-ecmascript-specification-types: values that the semantics uses and no program can hold. */
public abstract non-sealed class SpecValue extends Value {
  @Override
  public String toString() {
    return "<" + getClass().getSimpleName() + ">";
  }
}
