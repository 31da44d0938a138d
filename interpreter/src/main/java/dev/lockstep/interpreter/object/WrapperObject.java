package dev.lockstep.interpreter.object;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;

/** A Boolean, Number, Symbol or BigInt object. */
public final class WrapperObject extends JsObject {
  private final Value primitive;

  public WrapperObject(JsObject prototype, Value primitive) {
    super(prototype);
    this.primitive = primitive;
  }

  /** The primitive inside a wrapper. Any other value is returned as it is. */
  public static Value unwrap(Value value) {
    return value instanceof WrapperObject wrapper ? wrapper.primitive : value;
  }

  public Value primitive() {
    return primitive;
  }
}
