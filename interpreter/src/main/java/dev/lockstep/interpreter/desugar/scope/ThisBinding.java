package dev.lockstep.interpreter.desugar.scope;

import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.runtime.Op.INITIALIZED;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.runtime.Intrinsic;
import java.util.List;

/** The function or program that gives {@code this} its meaning (sec-getthisenvironment). */
public final class ThisBinding {
  public static final String CALLEE = "%callee";
  public static final String THIS = "%this";
  public static final String NEW_TARGET = "%new-target";
  public static final String HOME = "%home";

  public enum Kind {
    GLOBAL,
    MODULE,
    FUNCTION,
    METHOD,
    DERIVED_CONSTRUCTOR,
    /** That of a class field, or a static block. */
    INITIALIZER
  }

  private final Kind kind;
  private boolean usesThis;
  private boolean usesHome;

  public ThisBinding(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public Term value() {
    usesThis = true;
    return switch (kind) {
      case GLOBAL -> intrinsic(Intrinsic.GLOBAL_OBJECT);
      case MODULE -> undefined();
      case DERIVED_CONSTRUCTOR -> call(INITIALIZED, variable(THIS), string("this"));
      case FUNCTION, METHOD, INITIALIZER -> variable(THIS);
    };
  }

  /** [[HomeObject]] */
  public Term home() {
    usesHome = true;
    return variable(HOME);
  }

  public boolean usesThis() {
    return usesThis;
  }

  public boolean usesHome() {
    return usesHome;
  }

  /** A scope that has all of its variables, for an eval that may use any. */
  public Scope exposeInside(Scope outer) {
    usesThis = true;
    usesHome = isMethod();
    Scope scope = outer.inner(Scope.Kind.LEXICAL);
    variables().forEach(name -> scope.locals().put(name, new Local(name, Local.Kind.MUTABLE)));
    return scope;
  }

  private List<String> variables() {
    if (isMethod()) {
      return List.of(CALLEE, THIS, NEW_TARGET, HOME);
    }
    return isFunction() ? List.of(THIS, NEW_TARGET) : List.of();
  }

  boolean isFunction() {
    return kind != Kind.GLOBAL && kind != Kind.MODULE;
  }

  boolean isMethod() {
    return isFunction() && kind != Kind.FUNCTION;
  }
}
