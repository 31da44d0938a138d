package dev.lockstep.cli.terminal;

/** What scripts may rely on. */
public final class ExitCode {
  /** The job is done. Divergences alone are no failure. */
  public static final int DONE = 0;

  /** The job found what it was asked to fail on. */
  public static final int FINDING = 1;

  /** Wrong usage, or input that cannot be used. */
  public static final int USAGE = 2;

  /** The job itself broke. */
  public static final int BROKEN = 3;

  private ExitCode() {}
}
