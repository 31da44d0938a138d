package dev.lockstep.interpreter.desugar.scope;

import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.record;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.variable;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scopes as a value of the core, for a direct {@code eval}: their description, the cells of their
 * variables, and the record of the scopes around them. All the evals in a body share its record, so
 * each costs the same however many variables it can see. A record is written only if one needs it.
 */
public final class ScopeRecord {
  static final String DESCRIPTION = "description";
  static final String CELLS = "cells";
  static final String OUTER = "outer";

  private final Scope innermost;
  private final @Nullable ScopeRecord outer;
  private @Nullable String variable;

  private ScopeRecord(Scope innermost, @Nullable ScopeRecord outer, @Nullable String variable) {
    this.innermost = innermost;
    this.outer = outer;
    this.variable = variable;
  }

  /** Around a script or a module there is only the global scope, which needs no record. */
  public static ScopeRecord none() {
    return new ScopeRecord(Scope.global(), null, null);
  }

  /** The record that the code of an eval gets from its caller. */
  static ScopeRecord given(Scope innermost, String variable) {
    return new ScopeRecord(innermost, null, variable);
  }

  /** The record of the scopes from inside this one's down to {@code scope}. */
  public ScopeRecord inner(Scope scope) {
    return new ScopeRecord(scope, this, null);
  }

  /** Binds the record, if an eval in the body has asked for it. */
  public Term around(Term body, FreshNames names) {
    return variable == null ? body : let(variable, create(names), body);
  }

  /** The term that makes the record. Its variables count as used from then on. */
  public Term create(FreshNames names) {
    List<Scope> scopes = ownScopes();
    scopes.forEach(scope -> scope.locals().values().forEach(Local::markUsed));
    var description = new ScopeDescription(scopes);
    return record(
        List.of(DESCRIPTION, CELLS, OUTER),
        string(description.encode()),
        list(description.variables().stream().map(Terms::cellOf).toList()),
        outer == null ? undefined() : outer.reference(names));
  }

  private Term reference(FreshNames names) {
    if (outer != null && variable == null) {
      if (ownScopes().isEmpty()) {
        return outer.reference(names);
      }
      variable = names.temporary("scopes");
    }
    return variable == null ? undefined() : variable(variable);
  }

  /** From the outermost in, and without those that bind nothing. */
  private List<Scope> ownScopes() {
    var scopes = new ArrayList<Scope>();
    for (Scope each = innermost; isOwn(each); each = each.outer()) {
      if (each.isHeldByObject() || !each.locals().isEmpty()) {
        scopes.add(each);
      }
    }
    return scopes.reversed();
  }

  private boolean isOwn(Scope scope) {
    return scope.kind() != Scope.Kind.GLOBAL && (outer == null || !scope.equals(outer.innermost));
  }
}
