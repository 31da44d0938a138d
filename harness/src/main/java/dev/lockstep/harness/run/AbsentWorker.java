package dev.lockstep.harness.run;

import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.LaunchException;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.engine.Worker;
import java.time.Duration;
import java.util.List;

/** Stands in for a worker that would not start, so that the failure costs only its own results. */
record AbsentWorker(LaunchException failure) implements Worker {
  @Override
  public Execution run(Program program, Duration timeLimit) {
    return new Execution(
        "",
        new Termination.WorkerFailed(String.valueOf(failure.getMessage())),
        Duration.ZERO,
        List.of());
  }

  @Override
  public void close() {}
}
