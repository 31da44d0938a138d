package dev.lockstep.interpreter.value;

/** A string or a symbol. */
public abstract sealed class PropertyKey extends Value permits Str, Sym {
  static final long MAX_ARRAY_INDEX = (1L << 32) - 2;
  private final long arrayIndex;

  PropertyKey(long arrayIndex) {
    this.arrayIndex = arrayIndex;
  }

  public static Str key(String name) {
    return Str.of(name);
  }

  /** The canonical string of an integer. The digits of an array index are only made on demand. */
  public static Str key(long index) {
    return Str.ofInteger(index);
  }

  /** The array index that this key spells, or -1. */
  public final long arrayIndex() {
    return arrayIndex;
  }

  public final boolean isArrayIndex() {
    return arrayIndex >= 0;
  }
}
