package dev.lockstep.interpreter.stepper;

/** The reduction rules. */
public enum Rule {
  LITERAL,
  INTRINSIC,
  VARIABLE,
  CELL_OF,
  LAMBDA,
  COROUTINE,
  POSITION,
  DELEGATE,
  /** Starts on a part of a term, and keeps the rest for later. */
  FOCUS,
  LET,
  ALIAS,
  SEQUENCE,
  IF_TRUE,
  IF_FALSE,
  LOOP,
  ASSIGN,
  RECORD,
  FIELD,
  SET_FIELD,
  PRIMITIVE,
  APPLY,
  OPERATION,
  INVOKE,
  INVOKE_BUILTIN,
  TAIL_CALL,
  RETURN,
  RETURN_TAIL_CALL,
  RESUME,
  SUSPEND,
  FINISH,
  /** A value passes a label, a handler or the end of a closure. */
  PASS,
  BREAK,
  BREAK_ARRIVES,
  THROW,
  /** A primitive or a built-in throws. */
  THROW_BUILTIN,
  CATCH,
  /** A break or a throw discards what was left to do. */
  UNWIND,
  FINALLY,
  FINALLY_DONE
}
