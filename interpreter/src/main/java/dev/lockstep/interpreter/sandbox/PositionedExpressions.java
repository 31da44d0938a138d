package dev.lockstep.interpreter.sandbox;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.Context;
import dev.lockstep.interpreter.desugar.Rules;
import dev.lockstep.interpreter.syntax.tree.Expression;

/** The standard's desugaring, with each expression's position, so that a fault can point to it. */
final class PositionedExpressions implements Rules {
  @Override
  public Term expression(Expression node, boolean tail, Context context) {
    return context.unit().positioned(node.span(), Rules.super.expression(node, tail, context));
  }
}
