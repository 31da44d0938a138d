package dev.lockstep.harness.run;

/** The parts of a run do not make a whole. The message names the part and the next step. */
public final class BrokenRunException extends RuntimeException {
  BrokenRunException(String message) {
    super(message);
  }
}
