package dev.lockstep.interpreter.sandbox;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.At;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Literal;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.value.Str;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognizes the terms that the desugaring makes, through their marks of position. */
final class Shapes {
  private Shapes() {}

  static Term bare(Term term) {
    return term instanceof At at ? bare(at.body()) : term;
  }

  /** The operands, if the term calls one of these operations, and otherwise none. */
  static List<Term> operandsOf(Term term, Op... operations) {
    return bare(term) instanceof Operation(var name, var operands)
            && Stream.of(operations).anyMatch(each -> each.id().equals(name))
        ? operands
        : List.of();
  }

  static List<Term> operandsOfCall(Term term) {
    return operandsOf(term, Op.EVALUATE_CALL, Op.EVALUATE_TAIL_CALL);
  }

  /** The name, if the term reads a global, and otherwise the empty string. */
  static String globalIn(Term term) {
    List<Term> operands = operandsOf(term, Op.GET_GLOBAL);
    return operands.isEmpty() ? "" : textOf(operands.getFirst());
  }

  /** The text of a string literal, and otherwise the empty string. */
  static String textOf(Term term) {
    return bare(term) instanceof Literal(Str string) ? string.text() : "";
  }

  /** The code, if the term makes a function whose call gives what that code gives. */
  static @Nullable Lambda codeOf(Term term) {
    List<Term> operands =
        operandsOf(term, Op.MAKE_METHOD, Op.MAKE_SLOPPY_FUNCTION, Op.MAKE_STRICT_FUNCTION);
    return !operands.isEmpty() && operands.getLast() instanceof Lambda code ? code : null;
  }
}
