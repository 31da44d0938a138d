package dev.lockstep.interpreter.desugar.dialect.grammar;

import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.syntax.tree.Trees;
import java.util.Comparator;
import java.util.List;

/** Function declarations that stand inside another statement. ES3 and ES5 have none. */
public final class FunctionStatements {
  private FunctionStatements() {}

  /** In source order, at any depth. */
  public static List<Node> in(Node root) {
    return Trees.all(root).stream()
        .filter(parent -> !(parent instanceof Program || parent instanceof FunctionNode))
        .flatMap(parent -> Trees.children(parent).stream())
        .filter(Statement.FunctionDeclaration.class::isInstance)
        .sorted(Comparator.comparingInt(node -> node.span().start()))
        .toList();
  }
}
