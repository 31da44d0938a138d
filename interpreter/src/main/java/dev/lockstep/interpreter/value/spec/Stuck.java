package dev.lockstep.interpreter.value.spec;

import dev.lockstep.interpreter.value.Value;

/**
 * No rule applies to a term. Unless the term was written by hand, this is a fault in the semantics.
 */
public final class Stuck extends RuntimeException {
  public Stuck(String reason) {
    super(reason);
  }

  public static Stuck withoutVariable(String name) {
    return new Stuck("the variable " + name + " is not bound");
  }

  public static Stuck withoutLabel(String name) {
    return new Stuck("no label " + name + " encloses this break");
  }

  public static Stuck withoutCoroutine() {
    return new Stuck("no coroutine encloses this suspend");
  }

  /** The value as the type that a rule needs. */
  public static <T extends Value> T unless(Class<T> type, Value value) {
    if (!type.isInstance(value)) {
      throw new Stuck("expected " + type.getSimpleName() + " but found " + value);
    }
    return type.cast(value);
  }
}
