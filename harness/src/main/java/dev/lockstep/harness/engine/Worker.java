package dev.lockstep.harness.engine;

import java.time.Duration;

/**
 * Runs programs on one engine, one at a time, each in a fresh realm. When its process hangs, dies
 * or grows, it starts another, so it stays usable until it is closed.
 */
public interface Worker extends AutoCloseable {
  /** Runs the program. Whatever goes wrong is told by the result, never by an exception. */
  Execution run(Program program, Duration timeLimit);

  /** Ends the process. Any thread may call this, also during a run. */
  @Override
  void close();
}
