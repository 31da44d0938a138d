package dev.lockstep.interpreter.assembly;

import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.runtime.Agent;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work on a stack that can hold the deepest nesting of calls that the semantics allows. */
public final class LargeStack<T> extends Thread {
  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable Throwable failure;

  private LargeStack(Supplier<T> work) {
    super(null, null, "lockstep-reference", Agent.STACK_BYTES);
    this.work = work;
    setDaemon(true);
  }

  /** An interrupt is passed on to the work, and stays set. */
  public static <T> T call(Supplier<T> work) {
    if (currentThread() instanceof LargeStack) {
      return work.get();
    }
    var thread = new LargeStack<>(work);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException stop) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      currentThread().interrupt();
    }
    return switch (thread.failure) {
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      case null, default -> requireNonNull(thread.result);
    };
  }

  /** Saves time around many short runs, each of which would start a thread. */
  public static void host(Runnable work) {
    call(
        () -> {
          work.run();
          return work;
        });
  }

  @Override
  public void run() {
    try {
      result = work.get();
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }
}
