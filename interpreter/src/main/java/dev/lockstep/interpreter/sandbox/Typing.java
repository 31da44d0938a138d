package dev.lockstep.interpreter.sandbox;

import java.util.Set;

/** The type of a term, and what holds after it gives a truthy or a falsy value. */
record Typing(Type type, Facts ifTrue, Facts ifFalse) {
  static final Typing ABRUPT = new Typing(Type.HARMLESS, Facts.UNREACHED);

  Typing(Type type, Facts after) {
    this(type, after, after);
  }

  Facts after() {
    return ifTrue.equals(ifFalse) ? ifTrue : ifTrue.or(ifFalse);
  }

  Typing or(Typing other) {
    return new Typing(type.or(other.type), ifTrue.or(other.ifTrue), ifFalse.or(other.ifFalse));
  }

  Typing without(Set<String> variables) {
    return new Typing(type, ifTrue.without(variables), ifFalse.without(variables));
  }
}
