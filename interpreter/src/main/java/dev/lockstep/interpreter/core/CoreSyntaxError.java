package dev.lockstep.interpreter.core;

/** Text that is not well-formed core. */
public final class CoreSyntaxError extends RuntimeException {
  private final int line;
  private final String fault;

  CoreSyntaxError(int line, String fault) {
    super("line " + line + ": " + fault);
    this.line = line;
    this.fault = fault;
  }

  public int line() {
    return line;
  }

  public String fault() {
    return fault;
  }
}
