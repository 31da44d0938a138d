package dev.lockstep.harness.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One line of {@code results.jsonl}. It holds no time and no path of this machine, so equal runs
 * give equal lines.
 *
 * @param corpus the name of one of {@link RunManifest#corpora}, which says where the source is
 * @param test the path inside that corpus, with forward slashes
 * @param scenario {@code default} or {@code strict mode}
 * @param outcomes by engine, in the order of {@link RunManifest#engines}
 */
public record ScenarioResult(
    String corpus,
    String test,
    String scenario,
    Map<String, Outcome> outcomes,
    List<Divergence> divergences,
    TestInfo info) {
  public ScenarioResult {
    outcomes = Collections.unmodifiableMap(new LinkedHashMap<>(outcomes));
    divergences = List.copyOf(divergences);
  }

  /** The corpus and the test, joined by a slash: the name of the test in comparisons and pages. */
  public String path() {
    return corpus + "/" + test;
  }
}
