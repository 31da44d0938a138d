package dev.lockstep.interpreter.syntax.tree;

import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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

  /** The components that can hold nodes. */
  private static final ClassValue<RecordComponent[]> PARTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return Stream.of(COMPONENTS.get(type))
              .filter(
                  each ->
                      each.getType() == List.class || Node.class.isAssignableFrom(each.getType()))
              .toArray(RecordComponent[]::new);
        }
      };

  private Trees() {}

  /** In the order of the record's components. */
  public static List<Node> children(Node node) {
    var children = new ArrayList<Node>();
    for (RecordComponent component : PARTS.get(node.getClass())) {
      addNodes(read(component, node), children);
    }
    return children;
  }

  /** The children that stand in lists, such as statements or arguments. No list is empty. */
  public static List<List<Node>> lists(Node node) {
    var lists = new ArrayList<List<Node>>();
    for (RecordComponent component : PARTS.get(node.getClass())) {
      var siblings = new ArrayList<Node>();
      if (component.getType() == List.class) {
        addNodes(read(component, node), siblings);
      }
      if (!siblings.isEmpty()) {
        lists.add(siblings);
      }
    }
    return lists;
  }

  private static void addNodes(@Nullable Object part, List<Node> found) {
    if (part instanceof Node node) {
      found.add(node);
    } else if (part instanceof List<?> items) {
      items.forEach(item -> addNodes(item, found));
    }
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

  /** The tree with each node changed, parts first. The change must keep a node's category. */
  public static <T extends Node> T rewrite(T root, Function<Node, Node> change) {
    RecordComponent[] components = COMPONENTS.get(root.getClass());
    var types = new Class<?>[components.length];
    var parts = new ArrayList<@Nullable Object>();
    for (RecordComponent component : components) {
      types[parts.size()] = component.getType();
      parts.add(rewritePart(read(component, root), change));
    }
    try {
      @SuppressWarnings("unchecked") // The caller keeps the category.
      T changed =
          (T) change.apply(root.getClass().getConstructor(types).newInstance(parts.toArray()));
      return changed;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot rebuild " + root.getClass(), e);
    }
  }

  private static @Nullable Object rewritePart(@Nullable Object part, Function<Node, Node> change) {
    return switch (part) {
      case Node node -> rewrite(node, change);
      case List<?> items -> items.stream().map(item -> rewritePart(item, change)).toList();
      case null, default -> part;
    };
  }

  private static @Nullable Object read(RecordComponent component, Node node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + component, e);
    }
  }
}
