package dev.lockstep.interpreter.builtin;

import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.PropertyDescriptor;
import dev.lockstep.interpreter.value.PropertyKey;

/** How far an object is closed to change. */
public enum IntegrityLevel {
  SEALED,
  FROZEN;

  private static final PropertyDescriptor PERMANENT =
      new PropertyDescriptor(null, null, null, null, null, false);
  private static final PropertyDescriptor CONSTANT = PERMANENT.withWritable(false);

  /** sec-setintegritylevel */
  public boolean set(Operations ops, JsObject object) {
    if (!object.preventExtensions()) {
      return false;
    }
    for (PropertyKey key : object.ownPropertyKeys()) {
      if (this == SEALED) {
        ops.definePropertyOrThrow(object, key, PERMANENT);
        continue;
      }
      var current = object.getOwnProperty(key);
      if (current != null) {
        ops.definePropertyOrThrow(object, key, current.isAccessor() ? PERMANENT : CONSTANT);
      }
    }
    return true;
  }

  /** sec-testintegritylevel */
  public boolean test(JsObject object) {
    if (object.isExtensible()) {
      return false;
    }
    for (PropertyKey key : object.ownPropertyKeys()) {
      var current = object.getOwnProperty(key);
      if (current != null
          && (current.isConfigurable() || (this == FROZEN && current.isWritable()))) {
        return false;
      }
    }
    return true;
  }
}
