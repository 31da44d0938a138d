package dev.lockstep.harness.result;

/** How well the evidence supports a classification, strongest first. */
public enum Confidence implements Labelled {
  /** A replay, a probe or a rerun shows it. */
  PROVEN,
  /** The expectation or the vote shows it. */
  LIKELY,
  UNSURE
}
