package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.delegate;
import static dev.lockstep.interpreter.core.Terms.field;
import static dev.lockstep.interpreter.core.Terms.label;
import static dev.lockstep.interpreter.core.Terms.literal;
import static dev.lockstep.interpreter.core.Terms.number;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.suspend;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.uninitialized;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.primitive.CreationPrimitive.NEW_REGEXP;
import static dev.lockstep.interpreter.runtime.Op.ASYNC_GENERATOR_YIELD;
import static dev.lockstep.interpreter.runtime.Op.AWAIT;
import static dev.lockstep.interpreter.runtime.Op.CREATE_ARRAY_FROM_LIST;
import static dev.lockstep.interpreter.runtime.Op.CREATE_ITERATOR_RESULT_OBJECT;
import static dev.lockstep.interpreter.runtime.Op.GET_VALUE;
import static dev.lockstep.interpreter.runtime.Op.HAS_PRIVATE_IN;
import static dev.lockstep.interpreter.runtime.Op.IS_RETURN_COMPLETION;
import static dev.lockstep.interpreter.runtime.Op.VALUE_OR_THROW;
import static dev.lockstep.interpreter.runtime.Op.YIELD_STAR;
import static dev.lockstep.interpreter.value.Null.NULL;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.Exit;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.value.BigInt;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** sec-ecmascript-language-expressions */
final class Expressions {
  private Expressions() {}

  static Term evaluate(Expression expression, boolean tail, Context context) {
    return switch (expression) {
      case Expression.Identifier node -> References.read(node, context);
      case Expression.This node -> context.thisBinding().value();
      case Expression.NullLiteral node -> literal(NULL);
      case Expression.BooleanLiteral node -> bool(node.value());
      case Expression.NumberLiteral node -> number(node.value());
      case Expression.BigIntLiteral node -> literal(BigInt.of(node.value()));
      case Expression.StringLiteral node -> string(node.value());
      case Expression.RegExpLiteral node ->
          primitive(NEW_REGEXP, string(node.pattern()), string(node.flags()));
      case Expression.Template node -> Initializers.template(node, context);
      case Expression.TaggedTemplate node -> Calls.taggedTemplate(node, tail, context);
      case Expression.ArrayLiteral node ->
          call(CREATE_ARRAY_FROM_LIST, Initializers.elements(node.elements(), context));
      case Expression.Elision node -> uninitialized();
      case Expression.Spread node -> throw new Stuck("a spread outside a list");
      case Expression.ObjectLiteral node -> Initializers.object(node, context);
      case Expression.FunctionExpression node ->
          context.rules().functionExpression(node.function(), string(""), context);
      case Expression.ClassExpression node ->
          Classes.definition(node.definition(), string(""), context);
      case Expression.Parenthesized node -> context.expression(node.inner(), tail);
      case Expression.Member node ->
          call(
              GET_VALUE,
              References.base(node.object(), node.optional(), context),
              context.expression(node.key()));
      case Expression.PrivateMember node -> References.read(node, context);
      case Expression.SuperMember node -> References.read(node, context);
      case Expression.Call node -> Calls.callExpression(node, tail, context);
      case Expression.OptionalChain node ->
          label(References.CHAIN, context.expression(node.chain(), tail));
      case Expression.SuperCall node ->
          Calls.superCall(Initializers.elements(node.arguments(), context));
      case Expression.New node -> Calls.newExpression(node, context);
      case Expression.NewTarget node -> variable(ThisBinding.NEW_TARGET);
      case Expression.ImportMeta node -> variable(Modules.META);
      case Expression.ImportCall node -> Calls.importCall(node, context);
      case Expression.Unary node -> Operators.unary(node, context);
      case Expression.Update node -> Operators.update(node, context);
      case Expression.Binary node ->
          Operators.binary(
              node.operator(), context.expression(node.left()), context.expression(node.right()));
      case Expression.Logical node ->
          Operators.logical(
              node.operator(),
              context.expression(node.left()),
              context.expression(node.right(), tail),
              context);
      case Expression.PrivateIn node ->
          call(
              HAS_PRIVATE_IN,
              References.privateName(node.name(), context),
              context.expression(node.object()));
      case Expression.Conditional node ->
          branch(
              context.condition(node.test()),
              context.expression(node.then(), tail),
              context.expression(node.otherwise(), tail));
      case Expression.Assignment node ->
          Patterns.assigning(context).declarator(node.target(), node.value());
      case Expression.CompoundAssignment node -> Operators.compoundAssignment(node, context);
      case Expression.LogicalAssignment node -> Operators.logicalAssignment(node, context);
      case Expression.Comma node -> comma(node.operands(), tail, context);
      case Expression.Yield node -> yieldValue(node.operand(), context);
      case Expression.YieldStar node ->
          resumption(
              delegate(
                  call(
                      YIELD_STAR,
                      context.expression(node.operand()),
                      bool(context.isAsyncGenerator()))),
              context);
      case Expression.Await node -> await(context.expression(node.operand()));
    };
  }

  /** sec-runtime-semantics-namedevaluation, if the expression is an anonymous function or class. */
  static Term withName(Expression expression, Term name, Context context) {
    return switch (withoutParentheses(expression)) {
      case Expression.FunctionExpression(var span, var function) when function.name() == null ->
          context.rules().functionExpression(function, name, context);
      case Expression.ClassExpression node -> Classes.definition(node.definition(), name, context);
      default -> context.expression(expression);
    };
  }

  /** The value for a target, which names an anonymous function only if it is a bare identifier. */
  static Term valueFor(Expression target, Expression value, Context context) {
    return target instanceof Expression.Identifier identifier
        ? withName(value, string(identifier.name()), context)
        : context.expression(value);
  }

  static Expression withoutParentheses(Expression expression) {
    return expression instanceof Expression.Parenthesized outer
        ? withoutParentheses(outer.inner())
        : expression;
  }

  static Term orUndefined(@Nullable Expression expression, Context context) {
    return expression == null ? undefined() : context.expression(expression);
  }

  static Term await(Term value) {
    return call(VALUE_OR_THROW, suspend(call(AWAIT, value)));
  }

  /** sec-comma-operator-runtime-semantics-evaluation */
  private static Term comma(List<Expression> operands, boolean tail, Context context) {
    var terms = new ArrayList<Term>();
    for (Expression operand : operands) {
      terms.add(context.expression(operand, tail && terms.size() == operands.size() - 1));
    }
    return sequence(terms);
  }

  /** sec-yield */
  private static Term yieldValue(@Nullable Expression operand, Context context) {
    Term value = orUndefined(operand, context);
    return resumption(
        context.isAsyncGenerator()
            ? delegate(call(ASYNC_GENERATOR_YIELD, await(value)))
            : suspend(call(CREATE_ITERATOR_RESULT_OBJECT, value, bool(false))),
        context);
  }

  /** Goes on as the completion that a generator was resumed with says. */
  private static Term resumption(Term completion, Context context) {
    return context.named(
        "resumed",
        completion,
        resumed ->
            branch(
                call(IS_RETURN_COMPLETION, resumed),
                context.exit(Exit.RETURN).take(field(resumed, "value")),
                call(VALUE_OR_THROW, resumed)));
  }
}
