package dev.lockstep.harness.worker;

import dev.lockstep.harness.result.Phase;
import dev.lockstep.harness.result.ThrownError;

/** A JavaScript exception that left the script in which it was thrown. */
final class Uncaught extends Exception {
  private final ThrownError error;

  Uncaught(Phase phase, String name, String message) {
    this(new ThrownError(phase, name, message));
  }

  Uncaught(ThrownError error) {
    super(error.name(), null, false, false);
    this.error = error;
  }

  /** Reads what {@link HostScripts#DESCRIBE} returns. */
  static ThrownError read(Phase phase, String description) {
    String[] parts = description.split("\n", 2);
    return new ThrownError(phase, parts[0], parts.length > 1 ? parts[1] : "");
  }

  ThrownError error() {
    return error;
  }
}
