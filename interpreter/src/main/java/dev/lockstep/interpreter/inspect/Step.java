package dev.lockstep.interpreter.inspect;

import org.jspecify.annotations.Nullable;

/**
 * One line of a trace. A call with steps inside takes two: one without a result where it starts,
 * and one with the result where it ends.
 *
 * @param rule the name of the reduction rule
 * @param depth how many calls of operations and functions are open around it
 * @param line where the script's running statement starts, or 0 before the first
 * @param subject the call with its arguments, or the term that the rule applies to
 * @param clause the anchor of an abstract operation's clause
 * @param result a value, or how the subject was left, such as {@code throws TypeError}
 */
public record Step(
    String rule,
    int depth,
    int line,
    int column,
    String subject,
    @Nullable String clause,
    @Nullable String result) {
  /** How much a trace shows. Each level includes those before it. */
  public enum Detail {
    /** Statements, and the calls of abstract operations and of functions. */
    OPERATIONS,
    /** The rules that apply to the program's own core term. */
    TERM,
    /** The rules that apply inside the prelude. */
    RULES
  }
}
