package dev.lockstep.harness.result;

/**
 * An exception that the program did not catch.
 *
 * @param name the name of the thrown value's constructor
 * @param message shown, but never compared
 */
public record ThrownError(Phase phase, String name, String message) {
  /** The error as a shell would print it. */
  public String describe() {
    return message.isEmpty() ? name : name + ": " + message;
  }
}
