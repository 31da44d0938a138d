package dev.lockstep.interpreter.syntax;

import java.util.function.Predicate;

/**
 * What the code of an {@code eval} inherits from its caller (sec-performeval).
 *
 * @param inFunction whether {@code new.target} is allowed
 * @param inMethod whether {@code super.name} is allowed
 * @param inDerivedConstructor whether {@code super()} is allowed
 * @param inClassFieldInitializer whether {@code arguments} is forbidden
 * @param hasPrivateName whether a private name, with its {@code #}, is in scope
 */
public record EvalContext(
    boolean strict,
    boolean inFunction,
    boolean inMethod,
    boolean inDerivedConstructor,
    boolean inClassFieldInitializer,
    Predicate<String> hasPrivateName) {
  /** An indirect {@code eval} inherits nothing. */
  public static final EvalContext INDIRECT =
      new EvalContext(false, false, false, false, false, name -> false);
}
