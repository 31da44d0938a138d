package dev.lockstep.harness.testing;

import dev.lockstep.harness.corpus.TestFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.testng.SkipException;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Extend this to run a corpus under TestNG, with one case for each file, on every core. */
public abstract class TestNgCorpusTest {
  private @Nullable SuiteRun run;

  protected TestNgCorpusTest() {}

  /** What to run. It is asked for once. */
  protected abstract CorpusSuite suite();

  /** This is not left to the data provider, since TestNG takes a failure there for a skip. */
  @BeforeClass
  public final void startWorkers() {
    run = suite().open();
  }

  @DataProvider(parallel = true)
  public final Object[] files() {
    // TestNG asks for the rows even when the set-up failed or was skipped, and reports each one.
    return run == null ? new Object[] {null} : run.files().toArray();
  }

  @Test(dataProvider = "files")
  public final void conforms(TestFile file) {
    Objects.requireNonNull(run).check(file).raise(SkipException::new);
  }

  @AfterClass(alwaysRun = true)
  public final void stopWorkers() {
    if (run != null) {
      run.close();
    }
  }
}
