package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.core.Term.Alias;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.Variable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The variables that a term takes from around it. Each maps to whether the term needs its cell, and
 * not only its value.
 */
public final class FreeVariables {
  /**
   * Keeps what one walk learns of the lambdas and coroutines within a term, until it is asked for.
   * So code is walked once, and not once for each function around it.
   */
  public static final class OfClosures {
    private final IdentityHashMap<Term, Map<String, Boolean>> known = new IdentityHashMap<>();

    public Map<String, Boolean> take(Term closure) {
      Map<String, Boolean> free = walkOnce(closure);
      known.remove(closure);
      return free;
    }

    private Map<String, Boolean> walkOnce(Term closure) {
      Map<String, Boolean> free = known.get(closure);
      if (free == null) {
        var walk = new FreeVariables(this);
        List<String> parameters =
            closure instanceof Lambda lambda ? lambda.parameters() : List.of();
        walk.visitUnder(parameters, Subterms.of(closure).getFirst());
        free = walk.free;
        known.put(closure, free);
      }
      return free;
    }
  }

  private final OfClosures closures;
  private final Map<String, Boolean> free = new LinkedHashMap<>();
  private final Map<String, Integer> timesBound = new HashMap<>();

  private FreeVariables(OfClosures closures) {
    this.closures = closures;
  }

  public static Map<String, Boolean> of(Term term) {
    return of(term, new OfClosures());
  }

  public static Map<String, Boolean> of(Term term, OfClosures closures) {
    var walk = new FreeVariables(closures);
    walk.visit(term);
    return walk.free;
  }

  private void visit(Term term) {
    switch (term) {
      case Variable variable -> use(variable.name(), false);
      case CellOf cell -> use(cell.name(), true);
      case Assign assign -> {
        use(assign.name(), true);
        visit(assign.value());
      }
      case Let let -> visitBindings(let.bindings(), let.body());
      case Alias alias -> visitBindings(alias.bindings(), alias.body());
      case Lambda lambda -> closures.walkOnce(lambda).forEach(this::use);
      case NewCoroutine coroutine -> closures.walkOnce(coroutine).forEach(this::use);
      case TryCatch attempt -> {
        visit(attempt.body());
        visitUnder(List.of(attempt.name()), attempt.handler());
      }
      default -> {
        for (Term part : Subterms.of(term)) {
          visit(part);
        }
      }
    }
  }

  private void visitBindings(List<Binding> bindings, Term body) {
    for (Binding binding : bindings) {
      visit(binding.value());
      count(binding.name(), 1);
    }
    visit(body);
    bindings.forEach(binding -> count(binding.name(), -1));
  }

  private void visitUnder(List<String> names, Term body) {
    names.forEach(name -> count(name, 1));
    visit(body);
    names.forEach(name -> count(name, -1));
  }

  private void count(String name, int change) {
    timesBound.merge(name, change, Integer::sum);
  }

  private void use(String name, boolean needsCell) {
    if (timesBound.getOrDefault(name, 0) == 0) {
      free.merge(name, needsCell, Boolean::logicalOr);
    }
  }
}
