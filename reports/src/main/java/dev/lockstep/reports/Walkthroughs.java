package dev.lockstep.reports;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.corpus.Contents;
import dev.lockstep.harness.corpus.Corpora;
import dev.lockstep.harness.corpus.Scenario;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.DivergenceClass;
import dev.lockstep.harness.result.Kind;
import dev.lockstep.harness.result.Outcome;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.result.Status;
import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.reports.page.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the programs that a report can step through. In a suite, one test stands for its cause,
 * so that neither the time nor the size of a report grows with the suite.
 */
final class Walkthroughs {
  private static final int MOST_PROGRAMS = 300;
  private static final int MOST_LINES = 60;
  private static final int MOST_CHARACTERS = 4_000;

  private final RunManifest run;
  private final Page page;
  private final Set<String> shown = new HashSet<>();
  private int written;

  Walkthroughs(RunManifest run, Page page) {
    this.run = run;
    this.page = page;
  }

  /** Adds the steps of this scenario to the page if they are worth it, and gives their name. */
  @Nullable String add(ScenarioResult result) throws IOException {
    List<String> causes =
        result.divergences().stream()
            .filter(Walkthroughs::isAboutMeaning)
            .map(each -> run.files() <= MOST_PROGRAMS ? result.path() : each.cause())
            .toList();
    if (written == MOST_PROGRAMS || shown.containsAll(causes)) {
      return null;
    }
    Optional<Walkthrough> walkthrough = smallScriptOf(result).flatMap(Walkthroughs::trace);
    if (walkthrough.isEmpty()) {
      return null;
    }
    shown.addAll(causes);
    String name = "steps-" + written++;
    page.addData(name, walkthrough.get());
    return name;
  }

  private static boolean isAboutMeaning(Divergence divergence) {
    return divergence.divergenceClass() != DivergenceClass.HARNESS_ERROR
        && divergence.kind() != Kind.MISSING_FEATURE;
  }

  /** It will run in this process, so it must be one that the reference has finished in a worker. */
  private Optional<Program> smallScriptOf(ScenarioResult result) {
    Outcome reference = result.outcomes().get(Engine.REFERENCE);
    if (reference == null
        || !reference.status().finished()
        || !run.options().profile().equals("current")) {
      return Optional.empty();
    }
    TestSource source = TestSource.read(run, result);
    if (source.notice() != null
        || source.text().length() > MOST_CHARACTERS
        || source.text().lines().count() > MOST_LINES) {
      return Optional.empty();
    }
    Path file = run.corpus(result.corpus()).orElseThrow().sourceOf(result.test());
    return scenariosOf(file).stream()
        .filter(scenario -> scenario.name().equals(result.scenario()))
        // A file that is read out of its suite is not what ran.
        .filter(scenario -> scenario.hasExpectation() == (reference.status() != Status.RAN))
        .map(Scenario::program)
        .filter(program -> program.goal() == Program.Goal.SCRIPT)
        .findFirst();
  }

  private static List<Scenario> scenariosOf(Path file) {
    try {
      var selection = Corpora.fromEnvironment(line -> {}).select(List.of(file.toString()));
      return selection.files().getFirst().read() instanceof Contents.Scenarios(var scenarios)
          ? scenarios
          : List.of();
    } catch (InputException gone) {
      return List.of();
    }
  }

  private static Optional<Walkthrough> trace(Program program) {
    try {
      return Optional.of(Walkthrough.of(program)).filter(each -> !each.steps().isEmpty());
    } catch (InvalidSource hasNoTerm) {
      return Optional.empty();
    }
  }
}
