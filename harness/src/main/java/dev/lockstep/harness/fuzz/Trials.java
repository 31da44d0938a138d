package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.diff.Bench;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.reduce.Shrinker;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Runs a campaign's scratch programs, whose results nobody keeps, on its warm workers.
 *
 * @param engines the reference first
 * @param timeLimit for a run that no count of steps has shown to end
 */
public record Trials(List<Engine> engines, Bench bench, Duration timeLimit) {
  /** Steps bound a program, alike on every machine. The clock is only for a broken worker. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final Source PRELUDE = new Source("prelude.js", Prelude.TEXT);
  private static final Source MUTE = new Source("mute.js", "show = function () { return ''; };");

  static Program plain(String text) {
    return Program.script("generated.js", text)
        .with(Program.Option.DETERMINISTIC, Program.Option.LIMIT_STEPS);
  }

  /** The cases without the showing of values, which is over half of their cost. */
  static Program muted(List<Case> cases) {
    return plain(Case.lines(cases)).withIncludes(List.of(PRELUDE, MUTE));
  }

  Execution onReference(Program program) {
    return run(engines.getFirst(), program, PATIENCE);
  }

  List<Execution> everywhere(Program program) {
    return engines.stream().map(engine -> run(engine, program, PATIENCE)).toList();
  }

  /**
   * The least of a case that still has the topic's symptom. This asks two engines and spares the
   * prelude, so it is cheap enough for every topic.
   */
  String shrink(String line, Leads.Topic topic, BooleanSupplier mustStop) {
    Engine suspect =
        engines.stream()
            .filter(each -> topic.engines().contains(each.id()))
            .findFirst()
            .orElseThrow();
    return Shrinker.shrink(
        line,
        Program.Goal.SCRIPT,
        text -> symptom(text, suspect).filter(topic.symptom()::equals).isPresent(),
        mustStop);
  }

  private Optional<String> symptom(String text, Engine suspect) {
    Program program = plain(text).withIncludes(List.of(PRELUDE));
    return onlyLine(onReference(program))
        .flatMap(
            expected ->
                onlyLine(run(suspect, program, timeLimit))
                    .filter(actual -> !actual.equals(expected))
                    .map(actual -> Symptom.of(expected, actual)));
  }

  private static Optional<String> onlyLine(Execution execution) {
    List<String> lines = execution.output().lines().toList();
    return execution.termination() instanceof Termination.Completed
            && Case.HARMLESS_CHOICES.containsAll(execution.choicePoints())
            && lines.size() == 1
        ? Optional.of(lines.getFirst())
        : Optional.empty();
  }

  private Execution run(Engine engine, Program program, Duration limit) {
    return bench.onWarmWorker(engine, worker -> worker.run(program, limit));
  }
}
