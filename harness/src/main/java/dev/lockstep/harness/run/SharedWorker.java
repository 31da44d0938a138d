package dev.lockstep.harness.run;

import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Worker;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;

/** A worker on which threads take turns, so that a probe can slip in between two tests. */
final class SharedWorker implements Worker {
  private final Worker worker;
  private final ReentrantLock turn = new ReentrantLock(/* fair= */ true);

  SharedWorker(Worker worker) {
    this.worker = worker;
  }

  @Override
  public Execution run(Program program, Duration timeLimit) {
    turn.lock();
    try {
      return worker.run(program, timeLimit);
    } finally {
      turn.unlock();
    }
  }

  @Override
  public void close() {
    worker.close();
  }
}
