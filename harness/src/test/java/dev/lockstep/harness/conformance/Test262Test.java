package dev.lockstep.harness.conformance;

import dev.lockstep.harness.testing.CorpusSuite;
import dev.lockstep.harness.testing.TestNgCorpusTest;

/** A fixed sample of test262 on the reference, or with {@code -Dlockstep.full=true} all of it. */
public class Test262Test extends TestNgCorpusTest {
  private static final int SAMPLE_SIZE = 10_000;

  @Override
  protected CorpusSuite suite() {
    CorpusSuite whole = PinnedSuites.onReference("test262");
    return Boolean.getBoolean("lockstep.full") ? whole : whole.withSample(SAMPLE_SIZE);
  }
}
