package dev.lockstep.interpreter.desugar.dialect;

import static dev.lockstep.interpreter.core.Terms.loop;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.FINALLY_GIVES_VALUE;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.HIDDEN_CATCH_SCOPES;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.LOOPS_SHARE_BINDINGS;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.NO_UPDATE_EMPTY;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.OBJECT_SCOPES;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.Context;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Statement;

/** Departures in statements and their completion values. */
interface VariedStatements extends Departures {
  @Override
  default Term resetCompletion() {
    return has(NO_UPDATE_EMPTY) ? undefined() : Departures.super.resetCompletion();
  }

  @Override
  default Term keepingCompletion(Term finalizer, Context context) {
    return has(FINALLY_GIVES_VALUE)
        ? finalizer
        : Departures.super.keepingCompletion(finalizer, context);
  }

  @Override
  default Term catchClause(Statement.Catch node, Term thrown, Context context) {
    return node.parameter() instanceof Pattern.Target(var span, Expression.Identifier name)
            && has(OBJECT_SCOPES)
            && !has(HIDDEN_CATCH_SCOPES)
        ? Es3Rules.catchClause(name.name(), thrown, node.body(), context)
        : Departures.super.catchClause(node, thrown, context);
  }

  @Override
  default Term loopWithCopies(Term turn, Term update, Context context) {
    return has(LOOPS_SHARE_BINDINGS)
        ? loop(turn, update)
        : Departures.super.loopWithCopies(turn, update, context);
  }
}
