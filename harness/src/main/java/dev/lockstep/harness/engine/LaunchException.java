package dev.lockstep.harness.engine;

/** An engine is not installed or will not start. The message is fit to show to a user. */
public final class LaunchException extends RuntimeException {
  public LaunchException(String message) {
    super(message);
  }

  public LaunchException(String message, Throwable cause) {
    super(message, cause);
  }
}
