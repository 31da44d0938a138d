package dev.lockstep.interpreter.primitive;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.runtime.ChoicePoint;
import dev.lockstep.interpreter.runtime.Choices;
import dev.lockstep.interpreter.value.ExoticObject;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** sec-for-in-iterator-objects */
final class KeyEnumeration extends SpecValue {
  private final Choices choices;
  private final Set<PropertyKey> visited = new HashSet<>();
  private @Nullable JsObject object;
  private @Nullable Iterator<PropertyKey> remaining;

  KeyEnumeration(@Nullable JsObject object, Choices choices) {
    this.object = object;
    this.choices = choices;
  }

  /** Undefined at the end. */
  Value next() {
    while (object != null) {
      if (remaining == null) {
        remaining = object.ownPropertyKeys().iterator();
      }
      while (remaining.hasNext()) {
        if (remaining.next() instanceof Str key && visit(object, key)) {
          return key;
        }
      }
      remaining = null;
      if (!hasAddedKey(object) || choices.choose(ChoicePoint.FOR_IN_ADDED_KEYS).equals("skip")) {
        object = object.getPrototypeOf();
      }
    }
    return UNDEFINED;
  }

  private boolean visit(JsObject holder, Str key) {
    var property = visited.contains(key) ? null : holder.getOwnProperty(key);
    return property != null && visited.add(key) && property.isEnumerable();
  }

  /** An exotic object could observe a second look at its keys, so it gets none. */
  private boolean hasAddedKey(JsObject holder) {
    if (holder instanceof ExoticObject) {
      return false;
    }
    return holder.ownPropertyKeys().stream()
        .anyMatch(key -> key instanceof Str && !visited.contains(key));
  }
}
