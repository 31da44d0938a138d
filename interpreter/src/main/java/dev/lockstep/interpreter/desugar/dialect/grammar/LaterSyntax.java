package dev.lockstep.interpreter.desugar.dialect.grammar;

import dev.lockstep.interpreter.syntax.tree.BinaryOperator;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.LogicalOperator;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.ObjectMember;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** Names the constructs that came after the fifth edition. */
final class LaterSyntax {
  private LaterSyntax() {}

  /** Null if the node itself is older, whatever its parts are. */
  static @Nullable String afterEs5(Node node, String source) {
    return switch (node) {
      case Expression expression -> expression(expression);
      case Statement statement -> statement(statement);
      case FunctionNode function -> function(function);
      case Pattern.ArrayPattern pattern -> "destructuring";
      case Pattern.ObjectPattern pattern -> "destructuring";
      case PropertyName.Computed name -> "computed property names";
      case ObjectMember.Spread spread -> "spread";
      case ObjectMember.Property property
          when property.name().span().equals(property.value().span()) ->
          "shorthand properties";
      case Statement.Catch clause when clause.parameter() == null -> "catch without a parameter";
      case Statement.LoopTarget target when target.kind() != null -> declaration(target.kind());
      case Program program when source.startsWith("#!") -> "hashbang comments";
      default -> null;
    };
  }

  private static @Nullable String expression(Expression expression) {
    return switch (expression) {
      case Expression.BigIntLiteral node -> "BigInt";
      case Expression.Template node -> "templates";
      case Expression.Spread node -> "spread";
      case Expression.ClassExpression node -> "classes";
      case Expression.OptionalChain node -> "optional chains";
      case Expression.NewTarget node -> "new.target";
      case Expression.ImportCall node -> "modules";
      case Expression.LogicalAssignment node -> "logical assignment";
      case Expression.Logical node when node.operator() == LogicalOperator.COALESCE ->
          "operator ??";
      case Expression.Binary node when node.operator() == BinaryOperator.EXPONENTIATE ->
          "operator **";
      case Expression.CompoundAssignment node when node.operator() == BinaryOperator.EXPONENTIATE ->
          "operator **=";
      default -> null;
    };
  }

  private static @Nullable String statement(Statement statement) {
    return switch (statement) {
      case Statement.Variables node -> declaration(node.kind());
      case Statement.ClassDeclaration node -> "classes";
      case Statement.ForOf node -> "for-of";
      default -> null;
    };
  }

  private static @Nullable String declaration(Statement.Variables.Kind kind) {
    return kind == Statement.Variables.Kind.VAR ? null : "lexical declarations";
  }

  private static @Nullable String function(FunctionNode function) {
    if (function.async() || function.generator()) {
      return function.async() ? "async functions" : "generators";
    }
    return switch (function.kind()) {
      case ARROW -> "arrow functions";
      case METHOD -> "method definitions";
      default -> function.hasSimpleParameters() ? null : "default, rest or pattern parameters";
    };
  }
}
