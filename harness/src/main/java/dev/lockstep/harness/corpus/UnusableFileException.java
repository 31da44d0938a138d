package dev.lockstep.harness.corpus;

import org.jspecify.annotations.Nullable;

/** A test, or a file that it needs, is malformed or unreadable. That costs the one result. */
final class UnusableFileException extends Exception {
  private final String reason;

  UnusableFileException(String reason) {
    this(reason, null);
  }

  UnusableFileException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
