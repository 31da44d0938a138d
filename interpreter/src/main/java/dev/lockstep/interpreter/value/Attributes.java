package dev.lockstep.interpreter.value;

import java.util.List;

/** sec-property-attributes. An accessor property is never writable. */
public enum Attributes {
  NONE,
  WRITABLE,
  ENUMERABLE,
  WRITABLE_ENUMERABLE,
  CONFIGURABLE,
  WRITABLE_CONFIGURABLE,
  ENUMERABLE_CONFIGURABLE,
  ALL;

  private static final List<Attributes> BY_BITS = List.of(values());

  public static Attributes of(boolean writable, boolean enumerable, boolean configurable) {
    return BY_BITS.get((writable ? 1 : 0) | (enumerable ? 2 : 0) | (configurable ? 4 : 0));
  }

  public boolean writable() {
    return (ordinal() & 1) != 0;
  }

  public boolean enumerable() {
    return (ordinal() & 2) != 0;
  }

  public boolean configurable() {
    return (ordinal() & 4) != 0;
  }
}
