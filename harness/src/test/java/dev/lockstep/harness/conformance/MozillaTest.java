package dev.lockstep.harness.conformance;

import dev.lockstep.harness.testing.CorpusSuite;
import dev.lockstep.harness.testing.TestNgCorpusTest;

/** All of Mozilla's suite on the reference. */
public class MozillaTest extends TestNgCorpusTest {
  @Override
  protected CorpusSuite suite() {
    return PinnedSuites.onReference("mozilla");
  }
}
