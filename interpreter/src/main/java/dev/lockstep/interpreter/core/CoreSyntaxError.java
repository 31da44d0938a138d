package dev.lockstep.interpreter.core;

/** Text that is not well-formed core. */
public final class CoreSyntaxError extends RuntimeException {
  CoreSyntaxError(int line, String fault) {
    super("line " + line + ": " + fault);
  }
}
