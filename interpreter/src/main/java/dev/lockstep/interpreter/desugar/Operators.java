package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.not;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.primitive.NumericPrimitive.EQUAL;
import static dev.lockstep.interpreter.primitive.ObjectPrimitive.DELETE;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.IS_NULLISH;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.NOT;
import static dev.lockstep.interpreter.runtime.Op.DECREMENT;
import static dev.lockstep.interpreter.runtime.Op.INCREMENT;
import static dev.lockstep.interpreter.runtime.Op.NEGATE;
import static dev.lockstep.interpreter.runtime.Op.TO_BOOLEAN;
import static dev.lockstep.interpreter.runtime.Op.TO_NUMBER;
import static dev.lockstep.interpreter.runtime.Op.TO_NUMERIC;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.BinaryOperator;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.LogicalOperator;

/** The unary, binary and assignment operators. */
final class Operators {
  private Operators() {}

  /** sec-unary-operators */
  static Term unary(Expression.Unary node, Context context) {
    Expression operand = node.operand();
    return switch (node.operator()) {
      case DELETE -> References.delete(operand, context);
      case VOID -> sequence(context.expression(operand), undefined());
      case TYPEOF -> call(Op.TYPEOF, operandOfTypeof(operand, context));
      case PLUS -> call(TO_NUMBER, context.expression(operand));
      case MINUS -> call(NEGATE, context.expression(operand));
      case BITWISE_NOT -> call(Op.BITWISE_NOT, context.expression(operand));
      case NOT -> not(context.condition(operand));
    };
  }

  private static Term operandOfTypeof(Expression operand, Context context) {
    return Expressions.withoutParentheses(operand) instanceof Expression.Identifier identifier
        ? new Identifier(identifier.name(), context).readOrUndefined()
        : context.expression(operand);
  }

  /** sec-update-expressions */
  static Term update(Expression.Update node, Context context) {
    Op change = node.increment() ? INCREMENT : DECREMENT;
    return References.evaluate(
        node.target(),
        References.Use.READ_AND_WRITE,
        context,
        target -> {
          Term number = call(TO_NUMERIC, target.get());
          return node.prefix()
              ? target.put(call(change, number))
              : context.named("old", number, old -> sequence(target.put(call(change, old)), old));
        });
  }

  static Term binary(BinaryOperator operator, Term left, Term right) {
    Term result = call(operation(operator), left, right);
    boolean negated =
        operator == BinaryOperator.NOT_EQUAL || operator == BinaryOperator.STRICT_NOT_EQUAL;
    return negated ? not(result) : result;
  }

  private static Op operation(BinaryOperator operator) {
    return switch (operator) {
      case EXPONENTIATE -> Op.EXPONENTIATE;
      case MULTIPLY -> Op.MULTIPLY;
      case DIVIDE -> Op.DIVIDE;
      case REMAINDER -> Op.REMAINDER;
      case ADD -> Op.ADD;
      case SUBTRACT -> Op.SUBTRACT;
      case LEFT_SHIFT -> Op.LEFT_SHIFT;
      case SIGNED_RIGHT_SHIFT -> Op.SIGNED_RIGHT_SHIFT;
      case UNSIGNED_RIGHT_SHIFT -> Op.UNSIGNED_RIGHT_SHIFT;
      case LESS -> Op.LESS;
      case GREATER -> Op.GREATER;
      case LESS_OR_EQUAL -> Op.LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> Op.GREATER_OR_EQUAL;
      case INSTANCEOF -> Op.INSTANCEOF_OPERATOR;
      case IN -> Op.HAS_IN;
      case EQUAL, NOT_EQUAL -> Op.IS_LOOSELY_EQUAL;
      case STRICT_EQUAL, STRICT_NOT_EQUAL -> Op.IS_STRICTLY_EQUAL;
      case BITWISE_AND -> Op.BITWISE_AND;
      case BITWISE_XOR -> Op.BITWISE_XOR;
      case BITWISE_OR -> Op.BITWISE_OR;
    };
  }

  /** sec-binary-logical-operators-runtime-semantics-evaluation */
  static Term logical(LogicalOperator operator, Term first, Term right, Context context) {
    return context.named(
        "left",
        first,
        left ->
            switch (operator) {
              case AND -> branch(call(TO_BOOLEAN, left), right, left);
              case OR -> branch(call(TO_BOOLEAN, left), left, right);
              case COALESCE -> branch(primitive(IS_NULLISH, left), right, left);
            });
  }

  /** sec-assignment-operators-runtime-semantics-evaluation */
  static Term compoundAssignment(Expression.CompoundAssignment node, Context context) {
    return References.evaluate(
        node.target(),
        References.Use.READ_AND_WRITE,
        context,
        target ->
            target.put(binary(node.operator(), target.get(), context.expression(node.value()))));
  }

  /** sec-assignment-operators-runtime-semantics-evaluation */
  static Term logicalAssignment(Expression.LogicalAssignment node, Context context) {
    return References.evaluate(
        node.target(),
        References.Use.READ_AND_WRITE,
        context,
        target -> {
          Term value = Expressions.valueFor(node.target(), node.value(), context);
          return logical(node.operator(), target.get(), target.put(value), context);
        });
  }
}
