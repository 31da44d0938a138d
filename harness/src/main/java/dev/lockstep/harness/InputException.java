package dev.lockstep.harness;

/**
 * Wrong usage, or input that cannot be used. The message names the thing, the cause and the next
 * step.
 */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
