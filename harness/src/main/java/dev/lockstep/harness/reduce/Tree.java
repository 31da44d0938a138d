package dev.lockstep.harness.reduce;

import dev.lockstep.harness.engine.Program.Goal;
import dev.lockstep.interpreter.syntax.Parser;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.syntax.tree.Trees;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/**
 * A text with its syntax tree. Nodes are read as plain records, so new syntax needs no case here.
 *
 * @param nodes all of them, each before its children
 */
record Tree(String text, List<Node> nodes) {
  /** Throws {@link dev.lockstep.interpreter.syntax.EarlyError} if the text does not parse. */
  static Tree parse(String text, Goal goal) {
    return new Tree(text, Trees.all(rootOf(text, goal)));
  }

  static Program rootOf(String text, Goal goal) {
    return goal == Goal.MODULE ? Parser.parseModule(text) : Parser.parseScript(text);
  }

  String textOf(Node node) {
    return node.span().of(text);
  }

  /** The lists of siblings, outermost first: statements, arguments, members and so on. */
  List<List<Span>> lists() {
    return nodes.stream()
        .flatMap(node -> fields(node).stream())
        .filter(field -> field instanceof List<?>)
        .map(field -> nodesIn(field).stream().map(Node::span).toList())
        .filter(spans -> !spans.isEmpty())
        .toList();
  }

  private static List<Node> nodesIn(Object field) {
    List<?> values = field instanceof List<?> list ? list : List.of(field);
    return values.stream().filter(Node.class::isInstance).map(Node.class::cast).toList();
  }

  private static List<Object> fields(Node node) {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      try {
        Object value = component.getAccessor().invoke(node);
        if (value != null) {
          values.add(value);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("The tree's records are public", e);
      }
    }
    return values;
  }
}
