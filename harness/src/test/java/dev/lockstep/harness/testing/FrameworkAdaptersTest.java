package dev.lockstep.harness.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.lockstep.harness.corpus.TestTree;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs both adapters under their real frameworks, and looks at what a build would be told. */
class FrameworkAdaptersTest {
  /** A framework makes the test's instance itself, so the suite cannot be passed to it. */
  static final InheritableThreadLocal<CorpusSuite> SUITE = new InheritableThreadLocal<>();

  static class UnderJUnit extends JUnitCorpusTest {
    @Override
    protected CorpusSuite suite() {
      return SUITE.get();
    }
  }

  private final ScriptedEngine engine = new ScriptedEngine();
  private TestTree tree;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) {
    tree = TestTree.test262(folder);
    IntStream.range(0, 30).forEach(number -> tree.write("test/passes-" + number + ".js", "pass"));
    tree.write("test/fails.js", "throw");
    tree.write("test/known.js", "throw");
    tree.write("test/mended.js", "pass");
    tree.write("test/collects.js", "$262.gc();");
    Path list = tree.write("failures.txt", "known.js # still broken\nmended.js # was broken");
    SUITE.set(CorpusSuite.of(engine, folder.toString()).withExpectedFailures(list));
  }

  @AfterEach
  void forgetSuite() {
    SUITE.remove();
  }

  @ParameterizedTest
  @ValueSource(classes = {UnderTestNg.class, UnderJUnit.class})
  void eachFileIsOneCase(Class<?> adapter) {
    Events cases = execute(adapter).testEvents();

    cases.assertStatistics(count -> count.started(34).succeeded(31).failed(2).aborted(1));
    assertThat(cases.failed().map(event -> event.getTestDescriptor().getDisplayName()))
        .satisfiesExactlyInAnyOrder(
            name -> assertThat(name).contains("fails.js"),
            name -> assertThat(name).contains("mended.js"));
    assertThat(messages(cases.aborted())).containsExactly("error: needs $262.gc");
    assertThat(engine.started).hasValueBetween(1, Runtime.getRuntime().availableProcessors());
    assertThat(engine.closed).hasValue(engine.started.get());
  }

  @ParameterizedTest
  @ValueSource(classes = {UnderTestNg.class, UnderJUnit.class})
  void aSuiteThatCannotBeOpenedIsOneFailureAndNoSkip(Class<?> adapter) {
    tree.write("failures.txt", "gone.js # was removed");

    assertThat(messages(execute(adapter).allEvents().failed()))
        .singleElement()
        .asString()
        .contains("gone.js is no test");
  }

  private static EngineExecutionResults execute(Class<?> adapter) {
    return EngineTestKit.engine(adapter == UnderTestNg.class ? "testng" : "junit-jupiter")
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
        .selectors(selectClass(adapter))
        .execute();
  }

  private static List<String> messages(Events events) {
    return events
        .map(event -> event.getRequiredPayload(TestExecutionResult.class))
        .map(result -> result.getThrowable().orElseThrow().getMessage())
        .toList();
  }
}
