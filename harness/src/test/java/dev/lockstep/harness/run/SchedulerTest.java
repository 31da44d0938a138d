package dev.lockstep.harness.run;

import static dev.lockstep.harness.diff.FakeEngine.always;
import static dev.lockstep.harness.diff.FakeEngine.prints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.compare.Snapshot;
import dev.lockstep.harness.compare.Standing;
import dev.lockstep.harness.corpus.Corpora;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.corpus.TestTree;
import dev.lockstep.harness.diff.FakeEngine;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.ReferenceOptions;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchedulerTest {
  private static final int FILES = 3000;

  @TempDir static Path folder;
  private static List<TestFile> files;

  @BeforeAll
  static void writeCorpus() {
    IntStream.range(0, FILES).forEach(i -> new TestTree(folder).write("%04d.js".formatted(i), ""));
    files = Corpora.fromEnvironment(line -> {}).select(List.of(folder.toString())).files();
  }

  @Test
  void resultsAreTheSameAndInOrderWithAnyNumberOfJobs() throws IOException {
    List<ScenarioResult> alone = run(1, always("reference", prints("")), wrongOnEveryTenth());

    assertThat(alone)
        .extracting(ScenarioResult::test)
        .isEqualTo(files.stream().map(TestFile::test).toList());
    assertThat(alone).filteredOn(result -> !result.divergences().isEmpty()).hasSize(FILES / 10);
    assertThat(run(8, always("reference", prints("")), wrongOnEveryTenth())).isEqualTo(alone);
  }

  @Test
  void onlyTheSuspectsAreRerunAndManyShareAFreshWorker() throws IOException {
    FakeEngine reference = always("reference", prints(""));
    FakeEngine engine = wrongOnEveryTenth();

    run(1, reference, engine);

    assertThat(reference.runs).hasValue(FILES);
    assertThat(engine.runs).hasValue(FILES + FILES / 10);
    assertThat(engine.started.get()).isBetween(2, 10);
  }

  @Test
  void onlyWhatIsNewSinceTheBaselineIsRerun() throws IOException {
    List<ScenarioResult> before = run(1, always("reference", prints("")), wrongOnEveryTenth());
    var options =
        new RunManifest.Options(
            List.of(), List.of(), List.of(), "1/1", 0, 1, 1, "current", "machine", null);
    var baseline =
        new Snapshot(
            new RunManifest(1, true, "", "", List.of(), List.of(), options, FILES),
            before.stream().map(Standing::of).toList());
    var worse =
        new FakeEngine(
            "a",
            (program, worker, run) ->
                prints(program.source().name().matches(".*0.js|0001.js") ? "wrong\n" : ""));

    try (var scheduler = scheduler(1, always("reference", prints("")), worse)) {
      scheduler.trust(baseline.precedents());
      scheduler.run(files, done -> {}, results -> {});
    }

    assertThat(worse.runs).hasValue(FILES + 1);
  }

  @Test
  void resultsStreamOutBeforeTheLastFilesAreRead() throws IOException {
    FakeEngine engine = always("a", prints(""));
    var written = new AtomicInteger();
    var progress = new AtomicInteger();
    try (var scheduler = scheduler(1, engine)) {
      scheduler.run(
          files,
          progress::addAndGet,
          results ->
              assertThat(engine.runs.get() - written.getAndAdd(results.size()))
                  .isLessThan(FILES / 2));
    }

    assertThat(written).hasValue(FILES);
    assertThat(progress).hasValue(FILES);
  }

  @Test
  void aSinkThatFailsEndsTheRunAndItsWorkers() throws IOException {
    FakeEngine engine = always("a", prints(""));
    try (var scheduler = scheduler(2, engine)) {
      assertThatThrownBy(
              () ->
                  scheduler.run(
                      files,
                      done -> {},
                      results -> {
                        throw new IOException("No space left on device");
                      }))
          .hasMessage("No space left on device");
    }

    assertThat(engine.runs.get()).isLessThan(FILES);
    assertThat(engine.closed).hasValue(engine.started.get());
  }

  @Test
  void shardsAreEvenAndAddUpToTheWhole() {
    List<List<TestFile>> shards =
        IntStream.rangeClosed(1, 7).mapToObj(i -> new Shard(i, 7).of(files)).toList();

    assertThat(shards)
        .allSatisfy(shard -> assertThat(shard).hasSizeBetween(FILES / 7, FILES / 7 + 1));
    assertThat(shards.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(files);
  }

  private static FakeEngine wrongOnEveryTenth() {
    return new FakeEngine(
        "a",
        (program, worker, run) ->
            prints(program.source().name().endsWith("0.js") ? "wrong\n" : ""));
  }

  private static Scheduler scheduler(int jobs, Engine... engines) {
    return new Scheduler(List.of(engines), jobs, Duration.ofSeconds(1), ReferenceOptions.DEFAULT);
  }

  private static List<ScenarioResult> run(int jobs, Engine... engines) throws IOException {
    List<ScenarioResult> results = new ArrayList<>();
    try (var scheduler = scheduler(jobs, engines)) {
      scheduler.run(files, done -> {}, results::addAll);
    }
    return results;
  }
}
