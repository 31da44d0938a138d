package dev.lockstep.interpreter.desugar;

import dev.lockstep.interpreter.core.Term;
import java.util.function.Function;

/** sec-reference-record-specification-type: terms over a base and a name that are evaluated. */
public record Reference(Term get, Function<Term, Term> writer, Term thisValue) {
  /** The term has the value that it writes. */
  public Term put(Term value) {
    return writer.apply(value);
  }
}
