package dev.lockstep.interpreter.desugar.dialect.grammar;

import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.syntax.tree.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * SES-light prints {@code Return(v); s -> s}, so a return counts only where nothing follows it. A
 * statement that the subset lacks keeps its returns.
 */
public final class IgnoredReturns {
  private final Set<Span> ignored = new HashSet<>();

  private IgnoredReturns() {}

  public static <T extends Node> T removeFrom(T root) {
    var returns = new IgnoredReturns();
    for (Node node : Trees.all(root)) {
      if (node instanceof FunctionNode function) {
        returns.findIn(function.body(), false);
      }
    }
    return Trees.rewrite(root, returns::withoutEffect);
  }

  private Node withoutEffect(Node node) {
    if (node instanceof Statement.Return(var span, var value) && ignored.contains(span)) {
      return value == null
          ? new Statement.Empty(span)
          : new Statement.ExpressionStatement(span, value);
    }
    return node;
  }

  private void findIn(List<Statement> sequence, boolean followed) {
    for (int index = 0; index < sequence.size(); index++) {
      findIn(sequence.get(index), followed || index < sequence.size() - 1);
    }
  }

  private void findIn(@Nullable Statement statement, boolean followed) {
    switch (statement) {
      case Statement.Return node when followed -> ignored.add(node.span());
      case Statement.Block node -> findIn(node.body(), followed);
      case Statement.If node -> {
        findIn(node.then(), followed);
        findIn(node.otherwise(), followed);
      }
      // A loop's next turn follows its body, and ScopeChange follows that of a catch.
      case Statement.While node -> findIn(node.body(), true);
      case Statement.ForIn node -> findIn(node.body(), true);
      case Statement.Try node -> {
        findIn(node.body(), followed);
        findIn(node.handler() == null ? null : node.handler().body(), true);
        findIn(node.finalizer(), followed);
      }
      case null, default -> {}
    }
  }
}
