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

  public Value primitive() {
    return primitive;
  }
}
