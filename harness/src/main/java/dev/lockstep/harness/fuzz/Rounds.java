package dev.lockstep.harness.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntPredicate;

/**
 * A campaign's programs in rounds, of which the next is bred while the last is run. Each round
 * leaves a whole run behind but may start fresh workers, so rounds begin small and then grow.
 */
public final class Rounds implements AutoCloseable {
  private static final int SMALLEST = 100;
  private static final int LARGEST = 1000;

  private final Breeder breeder;
  private final IntPredicate wantsMore;
  private CompletableFuture<List<String>> coming;
  private volatile boolean closed;
  private int bred;

  /** Starts to breed. {@code wantsMore} is told how many programs there have been. */
  public Rounds(Breeder breeder, IntPredicate wantsMore) {
    this.breeder = breeder;
    this.wantsMore = wantsMore;
    this.coming = start();
  }

  /** The texts of the next round, or none at the end. */
  public List<String> next() {
    try {
      List<String> round = coming.join();
      coming = start();
      return round;
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private CompletableFuture<List<String>> start() {
    return CompletableFuture.supplyAsync(
        this::breed, task -> Thread.ofPlatform().name("lockstep-breeder").daemon().start(task));
  }

  private List<String> breed() {
    List<String> round = new ArrayList<>();
    int size = Math.clamp(bred, SMALLEST, LARGEST);
    while (round.size() < size && !closed && wantsMore.test(bred)) {
      round.add(breeder.next());
      bred++;
    }
    return round;
  }

  /** Waits for the breeder to stop, and drops what it has bred. */
  @Override
  public void close() {
    closed = true;
    coming.exceptionally(unwanted -> List.of()).join();
  }
}
