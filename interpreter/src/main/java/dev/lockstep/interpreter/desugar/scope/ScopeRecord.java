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
public abstract sealed class ScopeRecord {
  static final String DESCRIPTION = "description";
  static final String CELLS = "cells";
  static final String OUTER = "outer";

  final Scope innermost;

  private ScopeRecord(Scope innermost) {
    this.innermost = innermost;
  }

  /** Around a script or a module there is only the global scope, which needs no record. */
  public static ScopeRecord none() {
    return new Given(Scope.global(), undefined());
  }

  /** The record that the code of an eval gets from its caller. */
  static ScopeRecord given(Scope innermost, String variable) {
    return new Given(innermost, variable(variable));
  }

  /** The record of the scopes from inside this one's down to {@code scope}. */
  public Inner inner(Scope scope) {
    return new Inner(scope, this);
  }

  abstract Term reference(FreshNames names);

  private static final class Given extends ScopeRecord {
    private final Term value;

    Given(Scope innermost, Term value) {
      super(innermost);
      this.value = value;
    }

    @Override
    Term reference(FreshNames names) {
      return value;
    }
  }

  /** A record that the code in hand makes. */
  public static final class Inner extends ScopeRecord {
    private final ScopeRecord outer;

    /** Null until an eval asks for the record. */
    private @Nullable String variable;

    private Inner(Scope innermost, ScopeRecord outer) {
      super(innermost);
      this.outer = outer;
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
          outer.reference(names));
    }

    @Override
    Term reference(FreshNames names) {
      if (variable == null) {
        if (ownScopes().isEmpty()) {
          return outer.reference(names);
        }
        variable = names.temporary("scopes");
      }
      return variable(variable);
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
      return scope.kind() != Scope.Kind.GLOBAL && !scope.equals(outer.innermost);
    }
  }
}
