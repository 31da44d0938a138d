package dev.lockstep.reports;

import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.result.TestInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page of one test shows of a scenario.
 *
 * @param source present in the first scenario of each test
 * @param steps the name of the data that holds its {@link Walkthrough}
 */
record ScenarioDetail(
    String path,
    String scenario,
    TestInfo info,
    List<Divergence> divergences,
    List<OutcomeGroup> groups,
    @Nullable String command,
    @Nullable TestSource source,
    @Nullable String steps) {

  static ScenarioDetail of(
      RunManifest manifest,
      ScenarioResult result,
      @Nullable TestSource source,
      @Nullable String steps) {
    return new ScenarioDetail(
        result.path(),
        result.scenario(),
        result.info(),
        result.divergences(),
        OutcomeGroup.of(result),
        ReproduceCommand.of(manifest, result).orElse(null),
        source,
        steps);
  }
}
