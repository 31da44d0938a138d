package dev.lockstep.interpreter.sandbox;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a value may be, as far as that bears on its use as a key. The paper's JS holds every kind of
 * value, and its NotXHR is any type that cannot spell the forbidden name.
 */
record Type(Set<Case> cases) {
  /** A value that spells nothing of interest and is no string, or no value at all. */
  static final Type HARMLESS = new Type(Set.of());

  enum Kind {
    /** It can convert to any key. */
    OBJECT,
    /** A string that is computed. */
    STRING,
    /** A string that stands in the source. */
    LITERAL,
    /** A string that spells none of the names being watched. */
    OTHER_STRING,
    /** A number or a BigInt. */
    NUMERIC,
    /** Undefined, null or a boolean. */
    KEYWORD
  }

  /**
   * The values of one kind that convert to one key. The key is empty where the kind says it all.
   */
  record Case(Kind kind, String key) {
    boolean isString() {
      return kind == Kind.STRING || kind == Kind.LITERAL || kind == Kind.OTHER_STRING;
    }

    boolean spells(String name) {
      return kind == Kind.OBJECT || (kind != Kind.OTHER_STRING && key.equals(name));
    }
  }

  Type or(Type other) {
    if (cases.containsAll(other.cases)) {
      return this;
    }
    var both = new HashSet<>(cases);
    both.addAll(other.cases);
    return new Type(both);
  }

  Type only(Predicate<Case> test) {
    return new Type(cases.stream().filter(test).collect(Collectors.toSet()));
  }

  boolean may(Predicate<Case> test) {
    return cases.stream().anyMatch(test);
  }

  boolean mayBeObject() {
    return may(each -> each.kind() == Kind.OBJECT);
  }
}
