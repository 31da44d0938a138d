package dev.lockstep.interpreter.value;

/**
 * Anything that a core term can evaluate to. {@code equals} is the standard's SameValue.
 *
 * <p>A class and not an interface, because the JVM tests and stores subclasses much faster.
 */
public abstract sealed class Value
    permits Undefined, Null, Bool, Num, BigInt, PropertyKey, PropertyStore, SpecValue {
  public final boolean isUndefined() {
    return this instanceof Undefined;
  }

  public final boolean isNull() {
    return this instanceof Null;
  }

  public final boolean isNullish() {
    return this instanceof Undefined || this instanceof Null;
  }

  /** sec-iscallable */
  public boolean isCallable() {
    return false;
  }

  /** sec-isconstructor */
  public boolean isConstructor() {
    return false;
  }
}
