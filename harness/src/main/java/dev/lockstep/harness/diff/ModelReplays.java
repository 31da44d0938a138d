package dev.lockstep.harness.diff;

import dev.lockstep.harness.diff.Witnesses.Testimony;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Worker;
import dev.lockstep.harness.model.ModelLibrary;
import dev.lockstep.harness.model.QuirkModel;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.Kind;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Explains divergences by replay under quirk models, all on the reference's warm workers. */
final class ModelReplays {
  /** The models that an engine has been seen to follow, and those that cannot be asked about. */
  private record Repertoire(List<QuirkModel> witnessed, List<QuirkModel> unwitnessed) {}

  private record Question(Observation engine, Repertoire models) {}

  private final Bench bench;
  private final Duration timeLimit;
  private final Engine reference;
  private final Witnesses witnesses;
  private final Map<Engine, Repertoire> repertoires = new HashMap<>();
  private ModelLibrary library = ModelLibrary.empty();

  ModelReplays(Bench bench, Duration timeLimit, Engine reference) {
    this.bench = bench;
    this.timeLimit = timeLimit;
    this.reference = reference;
    this.witnesses = new Witnesses(bench, reference);
  }

  void use(ModelLibrary models) {
    library = models;
    repertoires.clear();
  }

  /** Adds to each dispute the explanations that it finds for the divergences that it has so far. */
  void explain(Map<Dispute, List<Divergence>> verdicts) {
    Map<Dispute, CompletableFuture<Map<Observation, Explanation>>> running = new HashMap<>();
    verdicts.forEach(
        (dispute, divergences) -> {
          List<Question> questions = questionsOn(dispute, divergences);
          if (!questions.isEmpty()) {
            running.put(
                dispute, bench.asJob(reference, worker -> answer(dispute, questions, worker)));
          }
        });
    running.forEach((dispute, answers) -> answers.join().forEach(dispute::addExplanation));
  }

  private List<Question> questionsOn(Dispute dispute, List<Divergence> verdicts) {
    Observation standard = dispute.reference().orElse(null);
    if (standard == null) {
      return List.of();
    }
    return dispute.observations().stream()
        .filter(each -> each.finished() && !dispute.sameResult(each, standard))
        .filter(each -> verdicts.stream().anyMatch(verdict -> asksAbout(verdict, each)))
        .map(each -> new Question(each, repertoires.computeIfAbsent(each.engine(), this::survey)))
        .filter(
            each -> !each.models().witnessed().isEmpty() || !each.models().unwitnessed().isEmpty())
        .toList();
  }

  private static boolean asksAbout(Divergence verdict, Observation engine) {
    return verdict.kind() == Kind.WRONG_RESULT
        ? verdict.engines().contains(engine.id())
        : verdict.kind() == Kind.WEB_REALITY || verdict.kind() == Kind.OUTVOTED;
  }

  private Repertoire survey(Engine engine) {
    return new Repertoire(those(Testimony.HAS_QUIRK, engine), those(Testimony.NONE, engine));
  }

  private List<QuirkModel> those(Testimony testimony, Engine engine) {
    return library.all().stream()
        .filter(model -> witnesses.on(engine, model) == testimony)
        .toList();
  }

  private Map<Observation, Explanation> answer(
      Dispute dispute, List<Question> questions, Worker worker) {
    Program program = dispute.scenario().program();
    Observation standard = dispute.reference().orElseThrow();
    Observation recorded =
        run(
            dispute,
            program.with(Program.Option.RECORD_FOOTPRINT, Program.Option.LIMIT_STEPS),
            worker);
    Map<Observation, Explanation> found = new HashMap<>();
    // If the program is too long or does not repeat itself, a replay proves nothing.
    if (!dispute.sameResult(recorded, standard)) {
      return found;
    }
    Map<List<QuirkModel>, Observation> replays = new HashMap<>();
    Function<List<QuirkModel>, Observation> replay =
        models ->
            replays.computeIfAbsent(
                models, key -> run(dispute, QuirkModel.applied(models, program), worker));
    for (Question question : questions) {
      new ModelSearch(dispute, standard, question.engine(), replay)
          .among(
              question.models().witnessed(), question.models().unwitnessed(), recorded.footprint())
          .ifPresent(models -> found.put(question.engine(), new Explanation(models)));
    }
    return found;
  }

  private Observation run(Dispute dispute, Program varied, Worker worker) {
    return Observation.of(dispute.scenario(), reference, worker.run(varied, timeLimit));
  }
}
