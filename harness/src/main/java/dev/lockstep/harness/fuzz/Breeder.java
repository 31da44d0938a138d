package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.corpus.Contents;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.LaunchException;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.result.Phase;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives programs that the reference has tried: they parse, end, and depend on no open choice. The
 * same seed, engines and corpus give the same programs.
 */
public final class Breeder {
  private static final int MUTANT_EVERY = 10;

  /**
   * How the breeding has gone.
   *
   * @param tried all programs, those that were dropped included
   * @param marks how many operations, branches and built-ins of the reference they reached
   */
  public record Tally(int tried, int unparsed, int marks) {}

  private final Trials trials;
  private final List<TestFile> corpus;
  private final Random random;
  private final Generator generator;
  private final Map<TestFile, Optional<String>> parents = new HashMap<>();
  private final Set<String> reached = new HashSet<>();
  private int tried;
  private int unparsed;

  /**
   * Surveys the engines.
   *
   * @param corpus the tests to mutate, if any
   */
  public Breeder(Trials trials, List<TestFile> corpus, long seed, boolean es5) {
    this.trials = trials;
    this.corpus = corpus;
    this.random = new Random(seed);
    this.generator = new Generator(Vocabulary.survey(trials::everywhere, es5), random);
  }

  public Specimen next() {
    while (true) {
      tried++;
      Optional<String> mutant = tried % MUTANT_EVERY == 0 ? mutant() : Optional.empty();
      List<Case> cases = mutant.isPresent() ? List.of() : generator.next();
      Program program =
          mutant.map(Trials::plain).orElseGet(() -> Trials.afterPrelude(Case.lines(cases)));
      Execution trial = trials.onReference(program.with(Program.Option.RECORD_NEW_MARKS));
      // Also if it is unfit, or a mark would be new to one worker and old to another.
      boolean reachedMore = reached.addAll(trial.footprint().marks());
      if (isFit(trial, mutant.isPresent() ? Set.of() : Case.HARMLESS_CHOICES)) {
        if (reachedMore) {
          generator.favour(cases);
        }
        return new Specimen(
            mutant.orElseGet(() -> Case.program(cases)),
            new Execution(trial.output(), trial.termination(), trial.time(), trial.choicePoints()));
      }
    }
  }

  public Tally tally() {
    return new Tally(tried, unparsed, reached.size());
  }

  /** A program that breaks the reference is fit: it is a finding. */
  private boolean isFit(Execution trial, Set<String> harmless) {
    return switch (trial.termination()) {
      case Termination.Threw(var error) when error.phase() == Phase.PARSE -> {
        unparsed++;
        yield false;
      }
      // How a stack overflows is up to the engine.
      case Termination.Threw(var error) when error.name().equals("RangeError") -> false;
      case Termination.OutOfSteps endless -> false;
      case Termination.TimedOut endless -> false;
      case Termination.WorkerFailed(var reason) -> throw new LaunchException(reason);
      default -> harmless.containsAll(trial.choicePoints());
    };
  }

  private Optional<String> mutant() {
    return corpus.isEmpty()
        ? Optional.empty()
        : parents
            .computeIfAbsent(corpus.get(random.nextInt(corpus.size())), this::parent)
            .map(generator::mutate);
  }

  /** A test that diverges already, or is beyond an engine, would only show that again. */
  private Optional<String> parent(TestFile file) {
    if (!(file.read() instanceof Contents.Scenarios(var scenarios))) {
      return Optional.empty();
    }
    Program test = scenarios.getFirst().program();
    String text =
        Stream.concat(test.includes().stream(), Stream.of(test.source()))
            .map(Source::text)
            .collect(Collectors.joining("\n"));
    return trials.allAgreeOn(Trials.plain(text)) ? Optional.of(text) : Optional.empty();
  }
}
