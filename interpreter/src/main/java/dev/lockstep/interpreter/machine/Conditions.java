package dev.lockstep.interpreter.machine;

import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;

import dev.lockstep.interpreter.core.FreeVariables;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.core.Term.Variable;
import dev.lockstep.interpreter.runtime.Op;
import org.jspecify.annotations.Nullable;

/** Where only the truth of {@code a && b} or {@code a || b} counts, neither value need be kept. */
final class Conditions {
  private Conditions() {}

  /** Null unless the term is the standard's ToBoolean of one of those. */
  static @Nullable Term simplify(Term term, FreeVariables.OfClosures closures) {
    if (!(converted(term) instanceof Let(var bindings, If(var test, var then, var otherwise)))
        || bindings.size() != 1) {
      return null;
    }
    var left = new Variable(bindings.getFirst().name());
    boolean conjunction = left.equals(otherwise);
    Term right = conjunction ? then : otherwise;
    if (!left.equals(converted(test))
        || !(conjunction || left.equals(then))
        || FreeVariables.of(right, closures).containsKey(left.name())) {
      return null;
    }
    Term first = call(Op.TO_BOOLEAN, bindings.getFirst().value());
    Term second = call(Op.TO_BOOLEAN, right);
    return conjunction ? branch(first, second, bool(false)) : branch(first, bool(true), second);
  }

  private static @Nullable Term converted(Term term) {
    return (term instanceof Operation(var name, var operands)
            && name.equals(Op.TO_BOOLEAN.id())
            && operands.size() == 1)
        ? operands.getFirst()
        : null;
  }
}
