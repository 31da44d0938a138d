package dev.lockstep.interpreter.syntax;

/** Which code is strict. */
public enum Strictness {
  /** sec-strict-mode-code */
  BY_DIRECTIVE,
  /** The directive is an ordinary string. */
  NEVER,
  ALWAYS
}
