package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.core.Term.Alias;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The variables that a lambda takes from around it. */
public final class FreeVariables {
  private final Map<String, Boolean> free = new LinkedHashMap<>();
  private final Map<String, Integer> timesBound = new HashMap<>();

  private FreeVariables() {}

  /** Maps each variable to whether the lambda needs its cell, and not only its value. */
  public static Map<String, Boolean> of(Lambda lambda) {
    var walk = new FreeVariables();
    walk.visit(lambda);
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
      case Lambda lambda -> visitUnder(lambda.parameters(), lambda.body());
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
