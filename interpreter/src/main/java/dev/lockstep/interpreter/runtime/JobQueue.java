package dev.lockstep.interpreter.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/** sec-jobs */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>();

  public void enqueue(Runnable job) {
    jobs.addLast(job);
  }

  /** Runs jobs until none is left or can arrive. An exception from a job ends the call. */
  public void drain() {
    while (!jobs.isEmpty()) {
      jobs.removeFirst().run();
    }
  }
}
