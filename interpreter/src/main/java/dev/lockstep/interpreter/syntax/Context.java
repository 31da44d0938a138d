package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The grammar's parameters, and what early errors must remember, for the code of one function,
 * class initializer or program.
 */
final class Context {
  /** What code may use only in certain places. */
  enum Permit {
    RETURN,
    YIELD,
    AWAIT,
    AWAIT_AS_NAME,
    ARGUMENTS,
    NEW_TARGET,
    SUPER_PROPERTY,
    SUPER_CALL
  }

  private final Set<Permit> permits;

  /** The enclosing labels, each with whether it labels a loop. */
  final Map<String, Boolean> labels = new HashMap<>();

  boolean strict;
  Scope scope;
  int enclosingLoops;
  int enclosingSwitches;

  /**
   * Arrow parameters are known for what they are only after the fact, so these offsets are kept to
   * look back on.
   */
  int lastSuspension = -1;

  int lastAwaitName = -1;

  private Context(Set<Permit> permits, boolean strict, Scope.Kind scopeKind) {
    this.permits = permits;
    this.strict = strict;
    this.scope = new Scope(scopeKind, null);
  }

  static Context ofScript(EvalContext caller) {
    var context = new Context(EnumSet.of(Permit.AWAIT_AS_NAME), caller.strict(), Scope.Kind.SCRIPT);
    context.permit(Permit.ARGUMENTS, !caller.inClassFieldInitializer());
    context.permit(Permit.NEW_TARGET, caller.inFunction());
    context.permit(Permit.SUPER_PROPERTY, caller.inMethod());
    context.permit(Permit.SUPER_CALL, caller.inDerivedConstructor());
    return context;
  }

  static Context ofModule() {
    return new Context(EnumSet.of(Permit.AWAIT, Permit.ARGUMENTS), true, Scope.Kind.MODULE);
  }

  static Context ofStaticBlock() {
    return new Context(
        EnumSet.of(Permit.NEW_TARGET, Permit.SUPER_PROPERTY), true, Scope.Kind.FUNCTION);
  }

  static Context ofFieldInitializer() {
    var context = ofStaticBlock();
    context.permit(Permit.AWAIT_AS_NAME, true);
    return context;
  }

  /** The context of a function that stands in this one. */
  Context function(FunctionNode.Kind kind, boolean async, boolean generator) {
    var inner = new Context(EnumSet.copyOf(permits), strict, Scope.Kind.FUNCTION);
    inner.permit(Permit.RETURN, true);
    inner.permit(Permit.YIELD, generator);
    inner.permit(Permit.AWAIT, async);
    inner.permit(Permit.AWAIT_AS_NAME, !async);
    if (kind != FunctionNode.Kind.ARROW) {
      inner.permit(Permit.ARGUMENTS, true);
      inner.permit(Permit.NEW_TARGET, true);
      inner.permit(Permit.SUPER_PROPERTY, kind != FunctionNode.Kind.FUNCTION);
      inner.permit(Permit.SUPER_CALL, kind == FunctionNode.Kind.DERIVED_CONSTRUCTOR);
    }
    return inner;
  }

  boolean allows(Permit permit) {
    return permits.contains(permit);
  }

  private void permit(Permit permit, boolean allowed) {
    if (allowed) {
      permits.add(permit);
    } else {
      permits.remove(permit);
    }
  }

  void openScope(Scope.Kind kind) {
    scope = new Scope(kind, scope);
  }

  void closeScope() {
    scope = scope.outer();
  }
}
