package dev.lockstep.interpreter.sandbox;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The paper's environment, at one point of the evaluation. A variable that it omits may be
 * anything.
 *
 * @param reached false after a break or a throw, where everything holds
 */
record Facts(Map<String, Type> known, boolean reached) {
  static final Facts NONE = new Facts(Map.of(), true);
  static final Facts UNREACHED = new Facts(Map.of(), false);

  Facts with(String variable, Type type) {
    var changed = new HashMap<>(known);
    changed.put(variable, type);
    return reached ? new Facts(changed, true) : this;
  }

  Facts without(Set<String> variables) {
    var kept = new HashMap<>(known);
    kept.keySet().removeIf(variables::contains);
    return new Facts(kept, reached);
  }

  /** What holds where two paths meet. */
  Facts or(Facts other) {
    if (!reached || !other.reached) {
      return reached ? this : other;
    }
    var shared = new HashMap<String, Type>();
    known.forEach(
        (variable, type) -> {
          Type second = other.known.get(variable);
          if (second != null) {
            shared.put(variable, type.or(second));
          }
        });
    return new Facts(shared, true);
  }
}
