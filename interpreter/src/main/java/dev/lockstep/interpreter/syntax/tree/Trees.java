package dev.lockstep.interpreter.syntax.tree;

import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The direct parts of a node. Every node is a record, so one walk serves all of them. */
public final class Trees {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private Trees() {}

  /** In the order of the record's components. */
  public static List<Node> children(Node node) {
    var children = new ArrayList<Node>();
    for (RecordComponent component : COMPONENTS.get(node.getClass())) {
      Object part = read(component, node);
      for (Object item : part instanceof List<?> items ? items : Collections.singleton(part)) {
        if (item instanceof Node child) {
          children.add(child);
        }
      }
    }
    return children;
  }

  /** The node and all below it, each before its parts. */
  public static List<Node> all(Node root) {
    var all = new ArrayList<Node>();
    var waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      all.add(waiting.pop());
      children(all.getLast()).reversed().forEach(waiting::push);
    }
    return all;
  }

  private static @Nullable Object read(RecordComponent component, Node node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + component, e);
    }
  }
}
