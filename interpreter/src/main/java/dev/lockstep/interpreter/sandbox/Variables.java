package dev.lockstep.interpreter.sandbox;

import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Gives each variable of a term a name of its own, and finds those that can change. */
final class Variables {
  /** A variable in scope, with the number of closures around its binder. */
  private record Bound(String name, int depth) {}

  private final Map<String, Deque<Bound>> scope = new HashMap<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> shared = new HashSet<>();
  private int binders;
  private int depth;

  /** The variables that some term assigns. */
  Set<String> assigned() {
    return assigned;
  }

  /** Whether a call can change it: a closure assigns it, or an arguments object has its cell. */
  boolean isShared(String variable) {
    return shared.contains(variable);
  }

  static Set<String> assignedIn(Term term) {
    var names = new HashSet<String>();
    var waiting = new ArrayDeque<>(List.of(term));
    while (!waiting.isEmpty()) {
      Term next = waiting.pop();
      if (next instanceof Assign assign) {
        names.add(assign.name());
      }
      waiting.addAll(Subterms.of(next));
    }
    return names;
  }

  /** The term must be closed. */
  Term rename(Term term) {
    return switch (term) {
      case Variable(var name) -> new Variable(find(name).name());
      case CellOf(var name) -> {
        shared.add(find(name).name());
        yield new CellOf(find(name).name());
      }
      case Assign(var name, var value) -> {
        Bound target = find(name);
        assigned.add(target.name());
        if (target.depth() != depth) {
          shared.add(target.name());
        }
        yield new Assign(target.name(), rename(value));
      }
      case Let(var bindings, var body) -> {
        var renamed = new ArrayList<Binding>();
        for (Binding binding : bindings) {
          Term value = rename(binding.value());
          renamed.add(new Binding(bind(binding.name()), value));
        }
        yield new Let(renamed, leaving(bindings.stream().map(Binding::name).toList(), body));
      }
      case TryCatch(var body, var name, var handler) ->
          new TryCatch(rename(body), bind(name), leaving(List.of(name), handler));
      case Lambda(var parameters, var body) ->
          inClosure(
              () ->
                  new Lambda(
                      parameters.stream().map(this::bind).toList(), leaving(parameters, body)));
      case NewCoroutine(var body) -> inClosure(() -> new NewCoroutine(rename(body)));
      default -> Subterms.map(term, this::rename);
    };
  }

  private Term inClosure(Supplier<Term> renaming) {
    depth++;
    Term closure = renaming.get();
    depth--;
    return closure;
  }

  private String bind(String name) {
    binders++;
    String unique = name + "/" + binders;
    scope.computeIfAbsent(name, key -> new ArrayDeque<>()).push(new Bound(unique, depth));
    return unique;
  }

  private Term leaving(List<String> names, Term body) {
    Term renamed = rename(body);
    names.forEach(name -> requireNonNull(scope.get(name)).pop());
    return renamed;
  }

  private Bound find(String name) {
    return requireNonNull(scope.get(name), name).element();
  }
}
