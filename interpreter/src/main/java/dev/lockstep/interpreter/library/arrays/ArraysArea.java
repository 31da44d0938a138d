package dev.lockstep.interpreter.library.arrays;

import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;

/** Finds the definition of each intrinsic of this area. */
public final class ArraysArea {
  private ArraysArea() {}

  public static JsObject create(Intrinsic intrinsic, Realm realm) {
    throw new IllegalArgumentException(intrinsic + " is not in this area");
  }
}
