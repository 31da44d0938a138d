package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.prelude.Prelude;
import dev.lockstep.interpreter.runtime.HostHooks;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Shape;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The view of the heap from some roots (Maffeis, Mitchell and Taly, definition 1). The edges are
 * read off the Java fields, so an internal slot of a built-in counts without being declared.
 */
final class Reachability {
  /** None of these keeps an address alive. */
  static final List<Class<?>> LEAVES =
      List.of(
          Checks.class,
          Prelude.class,
          Shape.class,
          PropertyKey.class,
          Enum.class,
          HostHooks.class,
          Stepper.class);

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          var fields = new ArrayList<Field>();
          for (Class<?> each = type;
              each.getName().startsWith("dev.lockstep.");
              each = each.getSuperclass()) {
            for (Field field : each.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                field.setAccessible(true);
                fields.add(field);
              }
            }
          }
          return List.copyOf(fields);
        }
      };

  private final Set<Object> marked = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Cell, List<Environment.Extended>> bindings = new HashMap<>();
  private final Set<Cell> heldAsValues = new HashSet<>();

  Reachability(List<Object> roots, List<Class<?>> leaves) {
    var waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Object holder = waiting.pop();
      if (!marked.add(holder) || leaves.stream().anyMatch(leaf -> leaf.isInstance(holder))) {
        continue;
      }
      for (Object part : partsOf(holder)) {
        if (part instanceof Cell cell) {
          noteHolder(cell, holder);
        }
        if (part != null) {
          waiting.push(part);
        }
      }
    }
  }

  boolean reaches(Value address) {
    return marked.contains(address);
  }

  /** The live cells that only environments refer to, each with those that do. */
  Map<Cell, List<Environment.Extended>> variables() {
    var movable = new HashMap<>(bindings);
    movable.keySet().removeAll(heldAsValues);
    return movable;
  }

  private void noteHolder(Cell cell, Object holder) {
    if (holder instanceof Environment.Extended binding) {
      bindings.computeIfAbsent(cell, key -> new ArrayList<>()).add(binding);
    } else {
      heldAsValues.add(cell);
    }
  }

  private static Collection<?> partsOf(Object holder) {
    return switch (holder) {
      // The only terms that hold addresses are the literals of a tail call.
      case Term term when !(term instanceof Term.Invoke || term instanceof Term.Literal) ->
          List.of();
      case Object[] array -> Arrays.asList(array);
      case Collection<?> items -> items;
      case Map<?, ?> map -> List.of(new ArrayList<>(map.keySet()), new ArrayList<>(map.values()));
      case Optional<?> optional -> optional.stream().toList();
      default -> FIELDS.get(holder.getClass()).stream().map(field -> read(field, holder)).toList();
    };
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }
}
