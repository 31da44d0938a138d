package dev.lockstep.interpreter.desugar;

import java.util.Locale;

/** A variation of the desugaring that a model can set. */
public enum DesugarOption {
  /** A call in tail position uses depth like any other, as it does in most engines. */
  NO_TAIL_CALLS,
  /** A function declared in a block stays there, as if Annex B did not exist. */
  NO_BLOCK_FUNCTION_HOISTING,
  /** Syntax that came after the third edition is an early error. */
  ES3_SYNTAX,
  /** A function declaration inside a statement is an early error. */
  NO_FUNCTION_STATEMENTS,
  /** {@code "use strict"} does nothing. */
  NO_STRICT_MODE,
  /** A literal evaluates {@code new Object()} or {@code new Array()}, and assigns to the result. */
  LITERALS_CALL_CONSTRUCTORS,
  /** A regular-expression literal gives the same object each time. */
  SHARED_REGEXP_LITERALS,
  /** A plain object holds a catch parameter, or the name of a function expression. */
  OBJECT_SCOPES,
  /** An assignment checks its base and converts its key before it evaluates the value. */
  EARLY_REFERENCE_CHECKS,
  /** A statement that produces no value, such as {@code if (false);}, keeps the value before it. */
  NO_UPDATE_EMPTY,
  /** A program has the value of its last statement, even if that one has none. */
  LAST_COMPLETION_ONLY,
  /** {@code undefined}, {@code NaN} and {@code Infinity} can be assigned. */
  WRITABLE_GLOBAL_VALUES;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
