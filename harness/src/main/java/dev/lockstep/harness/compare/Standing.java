package dev.lockstep.harness.compare;

import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.ScenarioResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * As much of a scenario's result as a comparison needs. A whole run of these fits in memory.
 *
 * @param path the corpus and the test, joined by a slash
 * @param digest the hash of the test's source, if it could be read
 * @param marks by engine
 */
public record Standing(
    String path, String scenario, @Nullable String digest, Map<String, Mark> marks) {

  public Standing {
    marks = Map.copyOf(marks);
  }

  public static Standing of(ScenarioResult result) {
    Map<String, Mark> marks = new HashMap<>();
    result
        .outcomes()
        .forEach((engine, outcome) -> marks.put(engine, Mark.of(outcome, naming(engine, result))));
    return new Standing(result.path(), result.scenario(), result.info().digest(), marks);
  }

  private static List<Divergence> naming(String engine, ScenarioResult result) {
    return result.divergences().stream()
        .filter(divergence -> divergence.engines().contains(engine))
        .toList();
  }
}
