package dev.lockstep.harness.testing;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.HostFunction;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.engine.Worker;
import dev.lockstep.harness.result.Phase;
import dev.lockstep.harness.result.ThrownError;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** An engine that ends each program in the way that the program's last line names. */
final class ScriptedEngine implements Engine {
  final AtomicInteger started = new AtomicInteger();
  final AtomicInteger closed = new AtomicInteger();

  @Override
  public String id() {
    return "scripted";
  }

  @Override
  public String family() {
    return id();
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Set<HostFunction> missingHostFunctions() {
    return Set.of(HostFunction.GC);
  }

  @Override
  public Worker start() {
    started.incrementAndGet();
    return new Worker() {
      private volatile boolean open = true;

      @Override
      public Execution run(Program program, Duration timeLimit) {
        Termination end =
            open ? obey(program.source().text()) : new Termination.WorkerFailed("closed");
        return new Execution("", end, Duration.ZERO, List.of());
      }

      @Override
      public void close() {
        open = false;
        closed.incrementAndGet();
      }
    };
  }

  private static Termination obey(String text) {
    var completed = new Termination.Completed(null);
    var threw = new Termination.Threw(new ThrownError(Phase.RUNTIME, "TypeError", "planted"));
    return switch (text.lines().toList().getLast()) {
      case "throw" -> threw;
      case "throw if strict" -> text.startsWith("\"use strict\"") ? threw : completed;
      case "hang" -> new Termination.TimedOut();
      case "break the worker" -> new Termination.WorkerFailed("broke the protocol");
      default -> completed;
    };
  }
}
