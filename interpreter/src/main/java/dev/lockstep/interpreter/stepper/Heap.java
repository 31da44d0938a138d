package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.Coroutine;
import dev.lockstep.interpreter.value.spec.ListValue;
import dev.lockstep.interpreter.value.spec.RecordValue;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** The addresses that states have held, with a mark-and-sweep collector. */
final class Heap {
  private final List<Class<?>> leaves;
  private final Set<Value> allocated = new HashSet<>();
  private final Set<Value> freed = Collections.newSetFromMap(new WeakHashMap<>());
  private long freedCount;
  private long renamedCount;

  Heap(List<Class<?>> leaves) {
    this.leaves = leaves;
  }

  /** Takes note of the addresses that the last step may have allocated. */
  void notice(Focus focus) {
    if (focus instanceof Focus.Returning(var value) && isAddress(value)) {
      allocated.add(value);
    } else if (focus instanceof Focus.Evaluating evaluating) {
      Environment rest = evaluating.environment();
      while (rest instanceof Environment.Extended entry && allocated.add(entry.cell())) {
        rest = entry.outer();
      }
    }
  }

  boolean isFreed(Value value) {
    return isAddress(value) && freed.contains(value);
  }

  /** Frees what the roots do not reach, and gives each live variable a new address. */
  void collect(List<Object> roots) {
    var live = new Reachability(roots, leaves);
    List<Value> dead = allocated.stream().filter(address -> !live.reaches(address)).toList();
    dead.forEach(this::free);
    freedCount += dead.size();
    live.variables().forEach(this::rename);
  }

  /** What is allocated now stays so, since the host may hold it from here on. */
  void release() {
    allocated.clear();
  }

  long freedCount() {
    return freedCount;
  }

  long renamedCount() {
    return renamedCount;
  }

  private void rename(Cell old, List<Environment.Extended> bindings) {
    var moved = new Cell(old.get());
    bindings.forEach(binding -> binding.moveTo(moved));
    allocated.add(moved);
    free(old);
    renamedCount++;
  }

  /** A freed cell holds itself, so that Java code which still reads it gets a freed address. */
  private void free(Value address) {
    allocated.remove(address);
    freed.add(address);
    if (address instanceof Cell cell) {
      cell.set(cell);
    }
  }

  private static boolean isAddress(Value value) {
    return value instanceof JsObject
        || value instanceof Cell
        || value instanceof Closure
        || value instanceof Coroutine
        || value instanceof ListValue
        || value instanceof RecordValue;
  }
}
