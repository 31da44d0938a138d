package dev.lockstep.interpreter.syntax.lexical;

/** Source text that is no token. */
public final class InvalidToken extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String reason;
  private final int offset;

  InvalidToken(String reason, int offset) {
    super(reason, null, false, false);
    this.reason = reason;
    this.offset = offset;
  }

  public String reason() {
    return reason;
  }

  public int offset() {
    return offset;
  }
}
