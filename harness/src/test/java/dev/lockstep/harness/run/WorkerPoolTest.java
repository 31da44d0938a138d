package dev.lockstep.harness.run;

import static dev.lockstep.harness.diff.FakeEngine.always;
import static dev.lockstep.harness.diff.FakeEngine.prints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.diff.FakeEngine;
import dev.lockstep.harness.engine.Worker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkerPoolTest {
  @Test
  void manyJobsDoNotEachKeepAWorkerOfEveryEngine() {
    int jobs = 16;
    List<FakeEngine> engines =
        IntStream.range(0, 7).mapToObj(i -> always("e" + i, prints(""))).toList();
    var mostAlive = new AtomicInteger();
    try (var pool = new WorkerPool(jobs, engines.size())) {
      for (FakeEngine engine : engines) {
        // No piece ends before all have begun, so this engine has a worker for every job.
        var together = new Phaser(jobs);
        List<CompletableFuture<Integer>> pieces = new ArrayList<>();
        for (int i = 0; i < jobs; i++) {
          pieces.add(pool.inTurn(engine, worker -> together.arriveAndAwaitAdvance()));
        }
        pieces.forEach(CompletableFuture::join);
        mostAlive.accumulateAndGet(alive(engines), Math::max);
      }
    }

    assertThat(mostAlive).hasValue(jobs + engines.size());
    assertThat(alive(engines)).isZero();
  }

  @Test
  void workGoesToTheWorkersThatAreWarm() {
    List<FakeEngine> engines = List.of(always("a", prints("")), always("b", prints("")));
    try (var pool = new WorkerPool(1, engines.size())) {
      IntStream.range(0, 100)
          .mapToObj(i -> pool.inTurn(engines.get(i % 2), worker -> i))
          .toList()
          .forEach(CompletableFuture::join);
    }

    assertThat(engines).allSatisfy(engine -> assertThat(engine.started).hasValue(1));
  }

  @Test
  void aFreshWorkerServesOnce() {
    FakeEngine engine = always("a", prints(""));
    try (var pool = new WorkerPool(1, 1)) {
      Worker warm = pool.inTurn(engine, worker -> worker).join();

      assertThat(pool.onFreshWorker(engine, worker -> worker).join()).isNotSameAs(warm);
      assertThat(engine.closed).hasValue(1);
      assertThat(pool.<Worker>onWarmWorker(engine, worker -> worker)).isSameAs(warm);
    }
  }

  @Test
  void aProbeDoesNotWaitForTheBatchOnItsWorker() {
    FakeEngine engine = always("a", prints(""));
    var begun = new CompletableFuture<Worker>();
    var probed = new CompletableFuture<Worker>();
    try (var pool = new WorkerPool(1, 1)) {
      var batch = pool.inTurn(engine, worker -> begun.complete(worker) && probed.join() == worker);
      begun.join();

      pool.onWarmWorker(engine, probed::complete);

      assertThat(batch.join()).isTrue();
    }
  }

  @Test
  void probesOnSeveralThreadsNeedNoJob() {
    List<FakeEngine> engines = List.of(always("a", prints("")), always("b", prints("")));
    try (var pool = new WorkerPool(1, engines.size())) {
      pool.start(List.copyOf(engines));
      var together = new Phaser(4);
      List<CompletableFuture<Integer>> all = new ArrayList<>();
      all.add(pool.inTurn(engines.getFirst(), worker -> together.arriveAndAwaitAdvance()));
      for (FakeEngine engine : List.of(engines.get(0), engines.get(0), engines.get(1))) {
        all.add(
            CompletableFuture.supplyAsync(
                () -> pool.onWarmWorker(engine, worker -> together.arriveAndAwaitAdvance()),
                Thread::startVirtualThread));
      }

      assertThat(all).allSatisfy(each -> assertThat(each).succeedsWithin(Duration.ofSeconds(10)));
    }
  }

  @Test
  void aLimitedEngineWaitsAndLeavesTheJobToOthers() {
    FakeEngine limited = always("a", prints(""));
    FakeEngine other = always("b", prints(""));
    try (var pool = new WorkerPool(3, 2)) {
      pool.limit(limited, 1);
      var together = new Phaser(3);
      pool.inTurn(limited, worker -> together.arriveAndAwaitAdvance());
      var waiting = pool.inTurn(limited, worker -> "done");
      pool.inTurn(other, worker -> together.arriveAndAwaitAdvance());
      pool.inTurn(other, worker -> together.arriveAndAwaitAdvance());

      assertThat(waiting).succeedsWithin(Duration.ofSeconds(10));
    }

    assertThat(limited.started).hasValue(1);
  }

  @Test
  void workThatThrowsFreesItsJob() {
    FakeEngine engine = always("a", prints(""));
    try (var pool = new WorkerPool(1, 1)) {
      var failed =
          pool.inTurn(
              engine,
              worker -> {
                throw new IllegalStateException("planted");
              });

      assertThatThrownBy(failed::join).hasRootCauseMessage("planted");
      assertThat(pool.inTurn(engine, worker -> "next").join()).isEqualTo("next");
    }
  }

  private static int alive(List<FakeEngine> engines) {
    return engines.stream().mapToInt(engine -> engine.started.get() - engine.closed.get()).sum();
  }
}
