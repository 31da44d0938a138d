package dev.lockstep.harness.study;

import dev.lockstep.harness.corpus.Contents;
import dev.lockstep.harness.corpus.Scenario;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Worker;
import dev.lockstep.harness.result.Status;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Takes files through a few workers of one engine. Nothing is classified or stored. */
public record Sweep(int jobs, Duration timeLimit) {
  /** What a scenario gave. */
  record Run(Scenario scenario, Execution execution) {
    boolean passed() {
      return scenario.judge(execution).status() == Status.PASS;
    }
  }

  /**
   * One summary for each file, in order. A summary gets the runs of the file's scenarios, less
   * those that the engine cannot take.
   */
  <T> List<T> over(
      List<TestFile> files,
      Engine engine,
      UnaryOperator<Program> change,
      Function<List<Run>, T> summary) {
    var summaries = new ConcurrentSkipListMap<Integer, T>();
    var next = new AtomicInteger();
    Runnable job =
        () -> {
          try (Worker worker = engine.start()) {
            for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
              summaries.put(i, summary.apply(run(files.get(i), engine, worker, change)));
            }
          }
        };
    try (var threads = Executors.newCachedThreadPool()) {
      Stream.generate(() -> CompletableFuture.runAsync(job, threads))
          .limit(Math.min(jobs, files.size()))
          .toList()
          .forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return List.copyOf(summaries.values());
  }

  private List<Run> run(
      TestFile file, Engine engine, Worker worker, UnaryOperator<Program> change) {
    if (!(file.read() instanceof Contents.Scenarios(var scenarios))) {
      return List.of();
    }
    return scenarios.stream()
        .filter(scenario -> scenario.obstacle(engine).isEmpty())
        .map(scenario -> new Run(scenario, worker.run(change.apply(scenario.program()), timeLimit)))
        .toList();
  }
}
