package dev.lockstep.interpreter.desugar.dialect;

import java.util.Locale;

/** A variation of the desugaring that a model can set. */
public enum DesugarOption {
  /** A call in tail position uses depth like any other, as it does in most engines. */
  NO_TAIL_CALLS,
  /** A function declared in a block stays there, as if Annex B did not exist. */
  NO_BLOCK_FUNCTION_HOISTING,
  /** Syntax that came after the third edition is an early error, and format controls vanish. */
  ES3_SYNTAX,
  /** A function declaration inside a statement is an early error. */
  NO_FUNCTION_STATEMENTS,
  /** Lifts {@link #NO_FUNCTION_STATEMENTS}, as each option that gives them a meaning does. */
  FUNCTION_STATEMENTS,
  /** Under {@link #ES3_SYNTAX}, an object literal may have getters, setters and a last comma. */
  ACCESSOR_LITERALS,
  /** {@code "use strict"} does nothing. */
  NO_STRICT_MODE,
  /** A literal evaluates {@code new Object()} or {@code new Array()}, and assigns to the result. */
  LITERALS_CALL_CONSTRUCTORS,
  /**
   * A regular-expression literal gives the same object each time, which owns its source and flags.
   */
  SHARED_REGEXP_LITERALS,
  /** A plain object holds a catch parameter, or the name of a function expression. */
  OBJECT_SCOPES,
  /** Under {@link #OBJECT_SCOPES}, a catch parameter keeps the scope that it has today. */
  HIDDEN_CATCH_SCOPES,
  /** An assignment checks its base and converts its key before it evaluates the value. */
  EARLY_REFERENCE_CHECKS,
  /** A statement that produces no value, such as {@code if (false);}, keeps the value before it. */
  NO_UPDATE_EMPTY,
  /** A program has the value of its last statement, even if that one has none. */
  LAST_COMPLETION_ONLY,
  /** {@code undefined}, {@code NaN} and {@code Infinity} can be assigned. */
  WRITABLE_GLOBAL_VALUES,
  /** A function declared in a block is a variable too, in strict code and whatever it hides. */
  BLOCK_FUNCTIONS_ALWAYS_HOIST,
  /** A constant in a block belongs to the function around it, and keeps its first value. */
  CONSTANTS_LEAVE_BLOCKS,
  /** No two constants in the blocks of one function may have the same name. */
  BLOCK_CONSTANTS_CLASH,
  /** A generator binds its parameters when it is first resumed, and not when it is called. */
  GENERATOR_PARAMETERS_WAIT,
  /** All turns of a {@code for (let ...;;)} share one location. */
  LOOPS_SHARE_BINDINGS,
  /** The name of a function expression can be assigned. */
  WRITABLE_FUNCTION_NAMES,
  /** An anonymous function takes no name from its place. */
  NO_NAMED_EVALUATION,
  /** An anonymous function takes no name as the default of a parameter or in a pattern. */
  UNNAMED_DEFAULTS,
  /** Strict code converts any receiver but null as sloppy code does. */
  STRICT_THIS_IS_CONVERTED,
  /** The source of an indirect eval must parse as strict code if its caller is strict. */
  INDIRECT_EVAL_PARSES_AS_CALLER,
  /** A {@code var} in an eval may have the name of a lexical declaration around it. */
  EVAL_IGNORES_CONFLICTS,
  /** A place that is read and then written converts its key for each. */
  KEYS_CONVERT_TWICE,
  /** An assignment looks its name up after it has evaluated the value. */
  TARGETS_RESOLVE_LATE,
  /** An array pattern outside parameters reads indices, and asks for no iterator. */
  ARRAY_PATTERNS_INDEX,
  /** An object pattern does not check its source before it reads a property. */
  OBJECT_PATTERNS_UNCHECKED,
  /** The value of a {@code finally} block becomes that of its statement. */
  FINALLY_GIVES_VALUE,
  /** A function declared inside a statement is assigned to its variable when control reaches it. */
  FUNCTION_STATEMENTS_ASSIGN,
  /** A function declared inside a statement counts as declared at the top of its function. */
  FUNCTION_STATEMENTS_HOIST,
  /** A function declared inside a statement makes its variable undeletable. */
  FUNCTION_STATEMENTS_PERSIST,
  /** A {@code var} after a function's last declaration keeps statements from replacing it. */
  LATE_VAR_PINS_FUNCTION,
  /** A named function expression also declares its name, and has no scope of its own for it. */
  FUNCTION_NAMES_LEAK,
  /** All code is strict. */
  ALWAYS_STRICT,
  /**
   * {@code key, $A$Name} becomes {@code (CheckAnnotation key "$A$Name")}. The model defines that.
   */
  PROPERTY_ANNOTATIONS,
  /** The code of {@code eval(code, x, y)} may mention no outer variable but copies of x and y. */
  CLOSED_EVAL,
  /** An array literal becomes {@code (EvaluateArrayLiteral elements)}. The model defines that. */
  ARRAY_LITERAL_OPERATION,
  /** Reading a function's {@code var} before an assignment to it is a ReferenceError. */
  UNSET_VARIABLES,
  /** A {@code return} with a statement after it is ignored. */
  RETURN_FALLS_THROUGH;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
