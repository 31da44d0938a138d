package dev.lockstep.interpreter.machine;

import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.core.Term.Sequence;
import dev.lockstep.interpreter.core.Term.Variable;
import dev.lockstep.interpreter.prelude.Prelude;
import dev.lockstep.interpreter.runtime.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The term of {@code x++} or {@code x--} on a variable, which most loops run at every turn. */
record PostfixUpdate(String variable, int change) {
  /** Null unless the term is one of those, made of the standard's operations. */
  static @Nullable PostfixUpdate of(Let term, Prelude prelude) {
    if (!(term.body() instanceof Sequence(var steps)
        && steps.getFirst() instanceof Assign(String variable, Operation update)
        && term.bindings().size() == 1)) {
      return null;
    }
    boolean isIncrement = update.name().equals(Op.INCREMENT.id());
    if (!isIncrement && !update.name().equals(Op.DECREMENT.id())) {
      return null;
    }
    String old = term.bindings().getFirst().name();
    Op operation = isIncrement ? Op.INCREMENT : Op.DECREMENT;
    var expected =
        new Let(
            List.of(new Binding(old, on(Op.TO_NUMERIC, variable))),
            new Sequence(List.of(new Assign(variable, on(operation, old)), new Variable(old))));
    return term.equals(expected)
            && !old.equals(variable)
            && prelude.isStandard(Op.TO_NUMERIC.id(), 1)
            && prelude.isStandard(operation.id(), 1)
        ? new PostfixUpdate(variable, isIncrement ? 1 : -1)
        : null;
  }

  private static Operation on(Op operation, String variable) {
    return new Operation(operation.id(), List.of(new Variable(variable)));
  }
}
