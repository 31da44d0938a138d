package dev.lockstep.harness.run;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.HostFunction;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Worker;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A real engine whose process is killed from outside while it runs one endless program.
 *
 * @param mark an argument that only this engine's processes have
 */
record KilledEngine(Engine real, String mark, String victim) implements Engine {
  static List<ProcessHandle> processesMarked(String mark) {
    return ProcessHandle.current()
        .descendants()
        .filter(process -> process.info().commandLine().orElse("").contains(mark))
        .toList();
  }

  @Override
  public Worker start() {
    List<ProcessHandle> others = processesMarked(mark);
    Worker worker = real.start();
    List<ProcessHandle> own =
        processesMarked(mark).stream().filter(process -> !others.contains(process)).toList();
    return new Worker() {
      @Override
      public Execution run(Program program, Duration timeLimit) {
        if (program.source().name().equals(victim)) {
          CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS)
              .execute(() -> own.forEach(ProcessHandle::destroyForcibly));
        }
        return worker.run(program, timeLimit);
      }

      @Override
      public void close() {
        worker.close();
      }
    };
  }

  @Override
  public String id() {
    return real.id();
  }

  @Override
  public String family() {
    return real.family();
  }

  @Override
  public String version() {
    return real.version();
  }

  @Override
  public Set<HostFunction> missingHostFunctions() {
    return real.missingHostFunctions();
  }
}
