package dev.lockstep.interpreter.builtin;

import static dev.lockstep.interpreter.value.Null.NULL;

import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import org.jspecify.annotations.Nullable;

/** [[GetPrototypeOf]] and [[SetPrototypeOf]] in terms of the values that a program holds. */
public final class Prototypes {
  private Prototypes() {}

  public static Value toValue(@Nullable JsObject prototype) {
    return prototype == null ? NULL : prototype;
  }

  /** Throws a TypeError unless the value is an object or null. */
  public static @Nullable JsObject fromValue(Operations ops, Value value) {
    if (value instanceof JsObject prototype) {
      return prototype;
    }
    if (!value.isNull()) {
      throw ops.typeError("A prototype must be an object or null, not " + value);
    }
    return null;
  }

  public static void setOrThrow(Operations ops, JsObject object, @Nullable JsObject prototype) {
    if (!object.setPrototypeOf(prototype)) {
      throw ops.typeError("The object refuses this prototype");
    }
  }
}
