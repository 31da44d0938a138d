package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.value.Value;

/** What the stepper is working on. With the stack of frames, it is the whole configuration. */
sealed interface Focus {
  record Evaluating(Term term, Environment environment) implements Focus {}

  /** A strict form whose operands have all become values. */
  @SuppressWarnings("ArrayRecordComponent") // It is filled in place, and never compared.
  record Redex(Term.Strict form, Value[] operands, Environment environment) implements Focus {}

  record Returning(Value value) implements Focus {}

  record Breaking(String label, Value value) implements Focus {}

  record Throwing(Value value) implements Focus {}
}
