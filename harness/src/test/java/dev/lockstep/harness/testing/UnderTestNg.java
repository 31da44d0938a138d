package dev.lockstep.harness.testing;

/** For {@link FrameworkAdaptersTest}. Nested there, it would be run by the build itself too. */
public class UnderTestNg extends TestNgCorpusTest {
  @Override
  protected CorpusSuite suite() {
    return FrameworkAdaptersTest.SUITE.get();
  }
}
