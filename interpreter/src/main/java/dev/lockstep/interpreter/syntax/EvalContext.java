package dev.lockstep.interpreter.syntax;

import java.util.Set;

/**
 * What the code of an {@code eval} inherits from its caller (sec-performeval).
 *
 * @param inFunction whether {@code new.target} is allowed
 * @param inMethod whether {@code super.name} is allowed
 * @param inDerivedConstructor whether {@code super()} is allowed
 * @param inClassFieldInitializer whether {@code arguments} is forbidden
 * @param privateNames the private names in scope, each with its {@code #}
 */
public record EvalContext(
    boolean strict,
    boolean inFunction,
    boolean inMethod,
    boolean inDerivedConstructor,
    boolean inClassFieldInitializer,
    Set<String> privateNames) {
  /** An indirect {@code eval} inherits nothing. */
  public static final EvalContext INDIRECT =
      new EvalContext(false, false, false, false, false, Set.of());

  public EvalContext {
    privateNames = Set.copyOf(privateNames);
  }
}
