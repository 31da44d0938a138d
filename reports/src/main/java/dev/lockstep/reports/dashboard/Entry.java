package dev.lockstep.reports.dashboard;

import dev.lockstep.harness.compare.Standing;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.Kind;
import dev.lockstep.harness.result.Outcome;
import dev.lockstep.harness.result.ScenarioResult;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the dashboard keeps of one result. */
record Entry(String corpus, Standing standing, List<Finding> findings) {
  record Cause(Kind kind, String text) {}

  /** A divergence without its evidence. */
  record Finding(Cause cause, List<String> engines) {}

  /** Leaves out all other engines, which a wider run of the past may have had. */
  static Entry of(ScenarioResult result, Set<String> engines) {
    Map<String, Outcome> outcomes = new HashMap<>(result.outcomes());
    outcomes.keySet().retainAll(engines);
    List<Divergence> divergences =
        result.divergences().stream()
            .filter(
                divergence ->
                    divergence.engines().isEmpty()
                        || !Collections.disjoint(divergence.engines(), engines))
            .toList();
    var narrowed =
        new ScenarioResult(
            result.corpus(),
            result.test(),
            result.scenario(),
            outcomes,
            divergences,
            result.info());
    return new Entry(
        result.corpus(),
        Standing.of(narrowed),
        divergences.stream().map(Entry::findingOf).toList());
  }

  private static Finding findingOf(Divergence divergence) {
    return new Finding(
        new Cause(divergence.asRuled().kind(), divergence.cause()), divergence.engines());
  }
}
