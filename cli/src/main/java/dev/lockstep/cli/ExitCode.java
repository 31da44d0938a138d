package dev.lockstep.cli;

/** What scripts may rely on. */
final class ExitCode {
  /** The job is done. Divergences alone are no failure. */
  static final int DONE = 0;

  /** The job found what it was asked to fail on. */
  static final int FINDING = 1;

  /** Wrong usage, or input that cannot be used. */
  static final int USAGE = 2;

  /** The job itself broke. */
  static final int BROKEN = 3;

  private ExitCode() {}
}
