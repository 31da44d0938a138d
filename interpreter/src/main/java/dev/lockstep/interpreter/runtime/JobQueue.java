package dev.lockstep.interpreter.runtime;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * sec-jobs. The queue belongs to its agent's thread, and other threads may only {@link #post}.
 *
 * <p>Posted jobs and due timeouts take turns with promise jobs, so a program that polls in an
 * endless chain of promises still sees them.
 */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>();
  private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
  private final Queue<Timeout> timeouts =
      new PriorityQueue<>(Comparator.comparingLong(Timeout::due));
  private final long origin = System.nanoTime();
  private int peers;

  /** A job and its time, in nanoseconds from the queue's origin. */
  private record Timeout(Runnable job, long due) {
    static final long NEVER = Long.MAX_VALUE;
  }

  /** Rounds up, so that no wait ends early. Infinity gives the largest {@code long}. */
  public static long nanoseconds(double milliseconds) {
    return (long) Math.ceil(milliseconds * 1e6);
  }

  public void enqueue(Runnable job) {
    jobs.addLast(job);
  }

  /** sec-hostenqueuegenericjob, from any thread. */
  public void post(Runnable job) {
    posted.add(job);
  }

  /**
   * sec-hostenqueuetimeoutjob. An infinite timeout never runs, but until it is cancelled the queue
   * waits for what its peers may post.
   */
  public void enqueueTimeout(Runnable job, double milliseconds) {
    long now = now();
    timeouts.add(new Timeout(job, now + Math.min(nanoseconds(milliseconds), Timeout.NEVER - now)));
  }

  public void cancelTimeout(Runnable job) {
    timeouts.removeIf(timeout -> timeout.job.equals(job));
  }

  /** Counts another agent that may post jobs. */
  public void addPeer() {
    peers++;
  }

  public void removePeer() {
    peers--;
  }

  /** Runs jobs until none is left or can arrive. An exception from a job ends the call. */
  public void drain() {
    while (true) {
      admitArrivals();
      if (!jobs.isEmpty()) {
        jobs.removeFirst().run();
      } else if (!awaitArrival()) {
        return;
      }
    }
  }

  private void admitArrivals() {
    if (!posted.isEmpty()) {
      posted.drainTo(jobs);
    }
    while (!timeouts.isEmpty() && timeouts.element().due <= now()) {
      jobs.addLast(timeouts.remove().job);
    }
  }

  /** Sleeps until a job is posted or the next timeout is due. False if neither can happen. */
  private boolean awaitArrival() {
    Timeout next = timeouts.peek();
    if (next == null || (next.due == Timeout.NEVER && peers == 0)) {
      return false;
    }
    try {
      Runnable job = posted.poll(next.due - now(), TimeUnit.NANOSECONDS);
      if (job != null) {
        jobs.addLast(job);
      }
      return true;
    } catch (InterruptedException stopped) {
      throw OutOfSteps.interrupted();
    }
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
