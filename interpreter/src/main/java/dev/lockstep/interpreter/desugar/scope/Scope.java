package dev.lockstep.interpreter.desugar.scope;

import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.core.Literals;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** sec-environment-records, as far as they are known before the code runs. */
public final class Scope {
  public enum Kind {
    GLOBAL,
    LEXICAL,
    /** The clauses of a switch, where control can jump over a declaration. */
    CASES,
    /** A catch parameter, which a {@code var} may redeclare. */
    CATCH,
    VARIABLES,
    /** An object holds the bindings. */
    WITH,
    /** An object holds the variables that sloppy evals declare. */
    EVAL_VARIABLES
  }

  private final Kind kind;
  private final @Nullable Scope outer;
  private final String holder;
  private final Map<String, Local> locals;

  private Scope(Kind kind, @Nullable Scope outer, String holder, Map<String, Local> locals) {
    this.kind = kind;
    this.outer = outer;
    this.holder = holder;
    this.locals = locals;
  }

  public static Scope global() {
    return new Scope(Kind.GLOBAL, null, "", Map.of());
  }

  public Scope inner(Kind innerKind) {
    return inner(innerKind, "");
  }

  /** A scope whose bindings are the properties of the object in a variable. */
  public Scope inner(Kind innerKind, String innerHolder) {
    return new Scope(innerKind, this, innerHolder, new LinkedHashMap<>());
  }

  /** The same bindings, inside another scope. */
  Scope inside(Scope other) {
    return new Scope(kind, other, holder, locals);
  }

  public Kind kind() {
    return kind;
  }

  public Scope outer() {
    return requireNonNull(outer);
  }

  public String holder() {
    return holder;
  }

  public boolean isHeldByObject() {
    return kind == Kind.WITH || kind == Kind.EVAL_VARIABLES;
  }

  public Map<String, Local> locals() {
    return locals;
  }

  /** A second declaration of a name in one scope is the same binding. */
  public Local declare(String name, Local.Kind localKind, FreshNames names) {
    Local local = locals.get(name);
    if (local == null) {
      boolean taken = Literals.isReserved(name) || declaring(name).kind != Kind.GLOBAL;
      local = new Local(taken ? names.variant(name) : name, localKind);
      locals.put(name, local);
    }
    return local;
  }

  /** The nearest scope that is known to bind a name, or else the global one. */
  public Scope declaring(String name) {
    Scope scope = this;
    while (scope.outer != null && !scope.locals.containsKey(name)) {
      scope = scope.outer;
    }
    return scope;
  }

  public Local local(String name) {
    return requireNonNull(locals.get(name), name);
  }

  /** The scope in which a {@code var} of this name lives, or would be made. */
  public Scope variableHome(String name) {
    Scope scope = this;
    while (scope.kind != Kind.GLOBAL
        && scope.kind != Kind.EVAL_VARIABLES
        && !(scope.kind == Kind.VARIABLES && scope.locals.containsKey(name))) {
      scope = scope.outer();
    }
    return scope;
  }

  /** Whether an eval's {@code var} would have to pass a lexical declaration of its name. */
  public boolean blocksVariable(String name) {
    Scope home = variableHome(name);
    for (Scope scope = this; !scope.equals(home); scope = scope.outer()) {
      if (scope.kind != Kind.CATCH && scope.locals.containsKey(name)) {
        return true;
      }
    }
    return false;
  }
}
