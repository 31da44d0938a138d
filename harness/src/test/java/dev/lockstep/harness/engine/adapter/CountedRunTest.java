package dev.lockstep.harness.engine.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.config.Configuration;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.engine.Worker;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run of the reference that is bounded by counts, and so alike on every machine. */
class CountedRunTest {
  @Test
  void longOutputEndsItBeforeTheWorkerWouldBeKilled() {
    Engine reference =
        Engines.discover(Configuration.EMPTY).select(List.of(Engine.REFERENCE)).getFirst();
    try (Worker worker = reference.start()) {
      assertThat(count(worker, "for (;;) print('.'.repeat(1e4))"))
          .isInstanceOf(Termination.OutOfSteps.class);
      assertThat(count(worker, "print('.'.repeat(2e5))"))
          .isInstanceOf(Termination.OutOfSteps.class);
      assertThat(count(worker, "print('.'.repeat(1e4))")).isInstanceOf(Termination.Completed.class);
    }
  }

  private static Termination count(Worker worker, String text) {
    Program program = Program.script("counted.js", text).with(Program.Option.LIMIT_STEPS);
    return worker.run(program, Duration.ofMinutes(1)).termination();
  }
}
