package dev.lockstep.harness.result;

/** Who is at fault in a divergence. */
public enum DivergenceClass implements Labelled {
  /** The harness or the test. */
  HARNESS_ERROR,
  /** The reference semantics, or the text that it follows. */
  SPEC_BUG,
  /** An engine under test. */
  ENGINE_QUIRK
}
