package dev.lockstep.interpreter.builtin;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Walks over the enumerable own properties of an object. */
public final class OwnProperties {
  private OwnProperties() {}

  /** sec-enumerableownproperties. {@code item} gives the key, the value or both. */
  public static <T> List<T> enumerable(JsObject object, Function<Str, T> item) {
    var items = new ArrayList<T>();
    for (PropertyKey key : object.ownPropertyKeys()) {
      if (key instanceof Str name && isEnumerable(object, name)) {
        items.add(item.apply(name));
      }
    }
    return items;
  }

  /** sec-enumerableownproperties, for keys. */
  public static List<Str> enumerableKeys(JsObject object) {
    return enumerable(object, name -> name);
  }

  public static boolean isEnumerable(JsObject object, PropertyKey key) {
    var property = object.getOwnProperty(key);
    return property != null && property.isEnumerable();
  }
}
