package dev.lockstep.interpreter.regexp;

/** A pattern or its flags break the grammar or an early-error rule. The message says how. */
public final class InvalidRegExp extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidRegExp(String message) {
    super(message, null, false, false);
  }
}
