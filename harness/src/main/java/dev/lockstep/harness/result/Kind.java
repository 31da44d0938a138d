package dev.lockstep.harness.result;

import static dev.lockstep.harness.result.DivergenceClass.ENGINE_QUIRK;
import static dev.lockstep.harness.result.DivergenceClass.HARNESS_ERROR;
import static dev.lockstep.harness.result.DivergenceClass.SPEC_BUG;

/** What went wrong in a divergence. Each kind belongs to one class. */
public enum Kind implements Labelled {
  LAUNCH(HARNESS_ERROR, "The worker could not be restarted, or broke the protocol"),
  HOST(HARNESS_ERROR, "The test needs a host function that this adapter cannot give"),
  TEST(HARNESS_ERROR, "The file is malformed or unreadable, or an include is missing"),
  FLAKY(HARNESS_ERROR, "One engine gives different results on reruns"),
  ISOLATION(HARNESS_ERROR, "The result changes in a fresh worker"),
  STALE_TEST(
      HARNESS_ERROR, "The reference and every voter agree with each other, against the test"),
  SEMANTICS(SPEC_BUG, "The reference is stuck, or misses an expectation that an engine meets"),
  WEB_REALITY(
      SPEC_BUG,
      "Only the reference meets the expectation, and the engines agree on something else"),
  OUTVOTED(SPEC_BUG, "Two or more families agree, and none sides with the reference"),
  WRONG_RESULT(ENGINE_QUIRK, "The engine differs from the expectation or from the reference"),
  MISSING_FEATURE(ENGINE_QUIRK, "The engine lacks syntax or a built-in that the test uses"),
  EXTENSION(ENGINE_QUIRK, "The engine accepts or offers what the standard does not have"),
  PERMITTED(ENGINE_QUIRK, "The result depends on a choice that the standard leaves open"),
  CRASH(ENGINE_QUIRK, "The worker died"),
  HANG(ENGINE_QUIRK, "The engine ran out of time where the others finished");

  private final DivergenceClass divergenceClass;
  private final String meaning;

  Kind(DivergenceClass divergenceClass, String meaning) {
    this.divergenceClass = divergenceClass;
    this.meaning = meaning;
  }

  public DivergenceClass divergenceClass() {
    return divergenceClass;
  }

  /** One sentence for a legend, without its full stop. */
  public String meaning() {
    return meaning;
  }
}
