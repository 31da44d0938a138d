package dev.lockstep.harness.conformance;

import dev.lockstep.harness.testing.CorpusSuite;
import dev.lockstep.harness.testing.TestNgCorpusTest;

/** The reference prints what every quirk expects. */
public class QuirksTest extends TestNgCorpusTest {
  @Override
  protected CorpusSuite suite() {
    return CorpusSuite.of("reference", "quirks");
  }
}
