package dev.lockstep.interpreter.object;

import dev.lockstep.interpreter.value.JsObject;

/** An object with an [[ErrorData]] slot. */
public final class ErrorObject extends JsObject {
  public ErrorObject(JsObject prototype) {
    super(prototype);
  }
}
