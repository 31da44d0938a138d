package dev.lockstep.harness.diff;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.HostFunction;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.engine.Worker;
import dev.lockstep.harness.result.Phase;
import dev.lockstep.harness.result.ThrownError;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** An engine that answers as it is told. The part of its id before a hyphen is its family. */
public final class FakeEngine implements Engine {
  /**
   * Answers a test. Workers and runs are counted from 0 for each engine, and probes are no runs.
   */
  public interface Behaviour {
    Execution answer(Program program, int worker, int run);
  }

  public final AtomicInteger started = new AtomicInteger();
  public final AtomicInteger closed = new AtomicInteger();
  public final AtomicInteger runs = new AtomicInteger();

  private final String id;
  private final Behaviour behaviour;
  private final Map<String, Execution> failingProbes = new HashMap<>();
  private Set<HostFunction> missing = Set.of();

  public FakeEngine(String id, Behaviour behaviour) {
    this.id = id;
    this.behaviour = behaviour;
  }

  public static FakeEngine always(String id, Execution answer) {
    return new FakeEngine(id, (program, worker, run) -> answer);
  }

  public static Execution prints(String output) {
    return new Execution(output, new Termination.Completed(null), Duration.ZERO, List.of());
  }

  public static Execution ends(Termination termination) {
    return new Execution("", termination, Duration.ZERO, List.of());
  }

  public static Execution raises(Phase phase, String name, String message) {
    return ends(new Termination.Threw(new ThrownError(phase, name, message)));
  }

  /** Makes every probe that holds this text end so. */
  FakeEngine failingProbes(String text, Execution answer) {
    failingProbes.put(text, answer);
    return this;
  }

  FakeEngine without(HostFunction function) {
    missing = Set.of(function);
    return this;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String family() {
    return id.replaceFirst("-.*", "");
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Set<HostFunction> missingHostFunctions() {
    return missing;
  }

  @Override
  public Worker start() {
    int number = started.getAndIncrement();
    return new Worker() {
      @Override
      public Execution run(Program program, Duration timeLimit) {
        if (!program.source().name().equals("probe.js")) {
          return behaviour.answer(program, number, runs.getAndIncrement());
        }
        return failingProbes.entrySet().stream()
            .filter(probe -> program.source().text().contains(probe.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(prints(""));
      }

      @Override
      public void close() {
        closed.incrementAndGet();
      }
    };
  }
}
