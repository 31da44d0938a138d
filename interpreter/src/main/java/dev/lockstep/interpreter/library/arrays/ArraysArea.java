package dev.lockstep.interpreter.library.arrays;

import dev.lockstep.interpreter.library.arrays.array.ArrayConstructor;
import dev.lockstep.interpreter.library.arrays.array.ArrayPrototype;
import dev.lockstep.interpreter.library.arrays.generic.ArrayIteratorPrototype;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;

/** Finds the definition of each intrinsic of this area. */
public final class ArraysArea {
  private ArraysArea() {}

  public static JsObject create(Intrinsic intrinsic, Realm realm) {
    return switch (intrinsic) {
      case ARRAY -> new ArrayConstructor(realm).build();
      case ARRAY_PROTOTYPE -> new ArrayPrototype(realm).build();
      case ARRAY_PROTOTYPE_VALUES -> new ArrayPrototype(realm).valuesFunction();
      case ARRAY_PROTOTYPE_TO_STRING -> new ArrayPrototype(realm).toStringFunction();
      case ARRAY_ITERATOR_PROTOTYPE -> new ArrayIteratorPrototype(realm).build();
      default -> throw new IllegalArgumentException(intrinsic + " is not in this area");
    };
  }
}
