package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.DivergenceClass;
import dev.lockstep.harness.result.Kind;
import dev.lockstep.harness.result.Outcome;
import dev.lockstep.harness.result.ScenarioResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The cases on which engines have differed, grouped by the engines and the subject. */
final class Leads {
  record Topic(List<String> engines, String subject) {}

  /**
   * All the cases of one topic.
   *
   * @param program the shortest of them, by itself
   */
  record Lead(Topic topic, String program, int cases) {
    Lead and(Lead other) {
      String shorter = other.program.length() < program.length() ? other.program : program;
      return new Lead(topic, shorter, cases + other.cases);
    }
  }

  private final Map<Topic, Lead> leads = new LinkedHashMap<>();

  /**
   * Notes a program's divergences, and names each one's cause after the case that differs first.
   */
  ScenarioResult add(ScenarioResult result, String program) {
    return new ScenarioResult(
        result.corpus(),
        result.test(),
        result.scenario(),
        result.outcomes(),
        result.divergences().stream().map(each -> add(result, each, program)).toList(),
        result.info());
  }

  private Divergence add(ScenarioResult result, Divergence divergence, String program) {
    if (divergence.divergenceClass() == DivergenceClass.HARNESS_ERROR
        || divergence.explainedBy() != null) {
      return divergence;
    }
    List<Case> differing = differing(result, divergence, Case.in(program));
    if (differing.isEmpty()) {
      note(new Topic(divergence.engines(), divergence.cause()), program);
      return divergence;
    }
    for (Case each : differing) {
      note(new Topic(divergence.engines(), each.subject()), Case.program(List.of(each)));
    }
    boolean causeIsAGuess =
        divergence.kind() == Kind.WRONG_RESULT || divergence.kind() == Kind.OUTVOTED;
    return causeIsAGuess
        ? new Divergence(
            divergence.kind(),
            divergence.engines(),
            divergence.confidence(),
            differing.getFirst().subject(),
            divergence.evidence())
        : divergence;
  }

  private void note(Topic topic, String program) {
    leads.merge(topic, new Lead(topic, program, 1), Lead::and);
  }

  /** Empty if a run ended early, since then lines and cases do not pair up. */
  private static List<Case> differing(
      ScenarioResult result, Divergence divergence, List<Case> cases) {
    boolean againstAll = divergence.engines().contains(Engine.REFERENCE);
    List<List<String>> outputs =
        result.outcomes().entrySet().stream()
            .filter(
                each ->
                    againstAll
                        || each.getKey().equals(Engine.REFERENCE)
                        || divergence.engines().contains(each.getKey()))
            .map(Map.Entry::getValue)
            .map(Outcome::output)
            .map(output -> output.lines().toList())
            .toList();
    if (outputs.stream().anyMatch(lines -> lines.size() != cases.size())) {
      return List.of();
    }
    return IntStream.range(0, cases.size())
        .filter(i -> outputs.stream().map(lines -> lines.get(i)).distinct().count() > 1)
        .mapToObj(cases::get)
        .toList();
  }

  /** The shortest first, as the likeliest to hold one fault. */
  List<Lead> all() {
    return leads.values().stream()
        .sorted(Comparator.comparingInt(lead -> lead.program().length()))
        .toList();
  }
}
