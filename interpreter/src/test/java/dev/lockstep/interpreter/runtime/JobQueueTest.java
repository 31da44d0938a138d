package dev.lockstep.interpreter.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobQueueTest {
  private final JobQueue queue = new JobQueue();
  private final List<String> log = new ArrayList<>();

  @Test
  void waitsForATimeoutAfterTheLastJob() {
    queue.enqueue(() -> queue.enqueueTimeout(() -> log.add("timeout"), 2));
    queue.enqueue(() -> log.add("job"));
    queue.drain();
    assertEquals(List.of("job", "timeout"), log);
  }

  @Test
  void anEndlessChainOfJobsDoesNotStarveATimeout() {
    queue.enqueueTimeout(() -> log.add("timeout"), 1);
    pollUntilLogged();
    queue.drain();
    assertEquals(List.of("timeout"), log);
  }

  @Test
  void endsWhenOnlyCancelledAndInfiniteTimeoutsAreLeft() {
    Runnable cancelled = () -> log.add("cancelled");
    queue.enqueueTimeout(cancelled, 1);
    queue.cancelTimeout(cancelled);
    queue.enqueueTimeout(() -> log.add("infinite"), Double.POSITIVE_INFINITY);
    queue.drain();
    assertEquals(List.of(), log);
  }

  @Test
  void waitsForWhatAPeerPosts() {
    queue.addPeer();
    queue.enqueueTimeout(() -> log.add("infinite"), Double.POSITIVE_INFINITY);
    Thread.ofPlatform()
        .start(
            () -> {
              queue.post(() -> log.add("posted"));
              queue.post(queue::removePeer);
            });
    queue.drain();
    assertEquals(List.of("posted"), log);
  }

  @Test
  void anInterruptEndsTheWait() {
    queue.enqueueTimeout(() -> log.add("tomorrow"), 86_400_000);
    Thread.currentThread().interrupt();
    assertThrows(OutOfSteps.class, queue::drain);
    assertTrue(Thread.interrupted());
  }

  private void pollUntilLogged() {
    if (log.isEmpty()) {
      queue.enqueue(this::pollUntilLogged);
    }
  }
}
