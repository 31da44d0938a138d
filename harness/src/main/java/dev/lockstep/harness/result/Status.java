package dev.lockstep.harness.result;

/** How one scenario went on one engine. */
public enum Status implements Labelled {
  /** The test's expectation was met. */
  PASS,
  /** The test's expectation was missed. */
  FAIL,
  /** The program ended, and there is no expectation to meet. */
  RAN,
  TIMEOUT,
  /** The worker died, or the reference was stuck. */
  CRASH,
  /** The test is outside what the reference covers. */
  UNSUPPORTED,
  /** The harness could not run the test. */
  ERROR;

  /** Whether the program ran to an end, so that the outcome is an answer to compare. */
  public boolean finished() {
    return this == PASS || this == FAIL || this == RAN;
  }
}
