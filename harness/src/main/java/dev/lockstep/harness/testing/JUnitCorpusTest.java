package dev.lockstep.harness.testing;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.opentest4j.TestAbortedException;

/**
 * Extend this to run a corpus under JUnit Jupiter, with one dynamic test for each file. They use
 * every core if {@code junit.jupiter.execution.parallel.enabled} is set.
 */
public abstract class JUnitCorpusTest {
  private @Nullable SuiteRun run;

  protected JUnitCorpusTest() {}

  /** What to run. It is asked for once. */
  protected abstract CorpusSuite suite();

  @TestFactory
  @Execution(ExecutionMode.CONCURRENT)
  public final Stream<DynamicTest> conforms() {
    SuiteRun opened = suite().open();
    run = opened;
    return opened.files().stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.test(),
                    file.path().toUri(),
                    () -> opened.check(file).raise(TestAbortedException::new)));
  }

  /** JUnit closes the stream as soon as it has handed out the tests, which may still be running. */
  @AfterEach
  public final void stopWorkers() {
    if (run != null) {
      run.close();
    }
  }
}
