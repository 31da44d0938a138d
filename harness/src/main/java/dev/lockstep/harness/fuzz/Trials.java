package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.diff.Bench;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.reduce.Shrinker;
import dev.lockstep.harness.result.Phase;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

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

  /** Whether the reference completes it, and every other engine does so alike. */
  boolean allAgreeOn(Program program) {
    Execution expected = onReference(program);
    return Stream.concat(
            Stream.of(expected),
            engines.stream().skip(1).map(each -> run(each, program, timeLimit)))
        .allMatch(
            each ->
                each.termination() instanceof Termination.Completed
                    && each.output().equals(expected.output()));
  }

  /**
   * The least of the cases that still has the topic's symptom. This asks two engines and spares the
   * prelude, so it is cheap enough for every topic.
   */
  String shrink(String cases, Leads.Topic topic, BooleanSupplier mustStop) {
    Engine suspect = suspects(topic).getFirst();
    // To cut keep(x) down to keep would lead off to whatever differs about functions.
    long helpersAsValues = Prelude.usesAsValues(cases);
    return Shrinker.shrink(
        cases,
        Program.Goal.SCRIPT,
        text ->
            Prelude.usesAsValues(text) <= helpersAsValues
                && shows(topic.symptom(), plain(text).withIncludes(List.of(PRELUDE)), suspect),
        mustStop);
  }

  /** Reducing the full helpers away is most of a reduction, so plain ones stand in if they can. */
  String withHelpers(String cases, Leads.Topic topic) {
    String text = Prelude.plainlyBefore(cases);
    return suspects(topic).stream().allMatch(each -> shows(topic.symptom(), plain(text), each))
        ? text
        : Prelude.before(cases);
  }

  private List<Engine> suspects(Leads.Topic topic) {
    return engines.stream().filter(each -> topic.engines().contains(each.id())).toList();
  }

  private boolean shows(String symptom, Program program, Engine suspect) {
    Execution expected = onReference(program);
    if (!(expected.termination() instanceof Termination.Completed)
        || !Case.HARMLESS_CHOICES.containsAll(expected.choicePoints())) {
      return false;
    }
    Execution actual = run(suspect, program, timeLimit);
    return switch (actual.termination()) {
      case Termination.Completed completed ->
          !actual.output().equals(expected.output())
              && expected.output().lines().count() == 1
              && symptom.equals(Symptom.of(expected.output(), actual.output()));
      case Termination.Crashed crashed -> symptom.equals(Symptom.CRASHES);
      case Termination.Threw(var error) ->
          error.phase() == Phase.PARSE && symptom.equals(Symptom.DOES_NOT_PARSE);
      default -> false;
    };
  }

  private Execution run(Engine engine, Program program, Duration limit) {
    return bench.onWarmWorker(engine, worker -> worker.run(program, limit));
  }
}
