package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.core.FreeVariables;
import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.primitive.ObjectPrimitive;
import dev.lockstep.interpreter.stepper.Focus.Breaking;
import dev.lockstep.interpreter.stepper.Focus.Evaluating;
import dev.lockstep.interpreter.stepper.Focus.Redex;
import dev.lockstep.interpreter.stepper.Focus.Returning;
import dev.lockstep.interpreter.stepper.Focus.Throwing;
import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.ListValue;
import dev.lockstep.interpreter.value.spec.RecordValue;
import dev.lockstep.interpreter.value.spec.Stuck;
import dev.lockstep.interpreter.value.spec.Uninitialized;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Whether a state is well formed. Only the focus is new at each step, since every frame is made of
 * terms and values that were once in focus.
 */
final class WellFormedness {
  /** What a term takes from its context. */
  private record Needs(Set<String> variables, Set<String> labels) {}

  private final Heap heap;
  private final IdentityHashMap<Term, Needs> needs = new IdentityHashMap<>();

  WellFormedness(Heap heap) {
    this.heap = heap;
  }

  /** Some rules make terms, which would otherwise pile up here. */
  void forgetTerms() {
    needs.clear();
  }

  /** Throws {@link Stuck} if it is not. */
  void check(Focus focus, Deque<Frame> stack) {
    switch (focus) {
      case Evaluating(var term, var environment) -> {
        Needs needed = needs.computeIfAbsent(term, WellFormedness::needsOf);
        needed.variables().forEach(name -> checkVariable(name, environment));
        needed.labels().forEach(label -> checkLabel(label, stack));
      }
      case Redex redex -> {
        Stream.of(redex.operands()).forEach(this::checkAllocated);
        shownToProgram(redex).forEach(WellFormedness::checkLanguageValue);
      }
      case Returning(var value) -> checkAllocated(value);
      case Throwing(var value) -> checkAllocated(value);
      case Breaking jump -> checkAllocated(jump.value());
    }
  }

  private void checkVariable(String name, Environment environment) {
    for (var rest = environment; rest instanceof Environment.Extended entry; rest = entry.outer()) {
      if (entry.name().equals(name)) {
        checkAllocated(entry.cell());
        return;
      }
    }
    throw fault("the variable " + name + " is not bound");
  }

  private static void checkLabel(String label, Deque<Frame> stack) {
    if (stack.stream()
        .takeWhile(
            frame -> !(frame instanceof Frame.InClosure || frame instanceof Frame.InCoroutine))
        .noneMatch(frame -> frame instanceof Frame.InLabel(var name) && name.equals(label))) {
      throw fault("no label " + label + " encloses its break");
    }
  }

  private void checkAllocated(Value value) {
    if (heap.isFreed(value)) {
      throw fault("the state holds an address that is not allocated");
    }
  }

  /** What a redex puts in a property or hands to a function. */
  private static List<Value> shownToProgram(Redex redex) {
    Value[] operands = redex.operands();
    return switch (redex.form()) {
      case Term.Invoke invoke when operands[3] instanceof ListValue arguments -> arguments.asList();
      case Term.PrimitiveCall call when call.primitive() == ObjectPrimitive.SET ->
          List.of(operands[2]);
      case Term.PrimitiveCall call
          when call.primitive() == ObjectPrimitive.DEFINE_OWN_PROPERTY
              && operands[2] instanceof RecordValue descriptor
              && descriptor.has("value") ->
          List.of(descriptor.get("value"));
      default -> List.of();
    };
  }

  /** A global in its dead zone is a hidden property that holds {@code uninitialized}. */
  private static void checkLanguageValue(Value value) {
    if (value instanceof SpecValue && !(value instanceof Uninitialized)) {
      throw fault("the program would get " + value + ", which is no JavaScript value");
    }
  }

  private static Needs needsOf(Term term) {
    return new Needs(FreeVariables.of(term).keySet(), freeLabels(term));
  }

  private static Set<String> freeLabels(Term term) {
    var labels = new HashSet<String>();
    Subterms.of(term).forEach(part -> labels.addAll(freeLabels(part)));
    switch (term) {
      case Term.Break jump -> labels.add(jump.label());
      case Term.Label label -> labels.remove(label.name());
      default -> {}
    }
    return labels;
  }

  private static Stuck fault(String reason) {
    return new Stuck("preservation fails, since " + reason);
  }
}
