package dev.lockstep.reports.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.lockstep.harness.result.Confidence;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.Kind;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.result.Status;
import dev.lockstep.harness.result.TestInfo;
import dev.lockstep.harness.result.Triage;
import dev.lockstep.harness.triage.Cluster;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that the page needs to count, search and filter, and no more. Most scenarios end as many
 * others do, so each distinct verdict is stored once, and the page filters it once.
 */
final class ResultIndex {
  /** Its numbers are indices into its lists. {@code data.js} turns them into references. */
  record Contents(
      List<EngineInfo> engines,
      List<Status> statuses,
      List<Confidence> confidences,
      List<KindHeading> kinds,
      List<Cause> causes,
      List<Finding> findings,
      List<Verdict> verdicts,
      List<List<String>> featureSets,
      List<String> clauses,
      List<Test> tests) {}

  record Cause(
      Kind kind, String text, @Nullable String model, String cluster, @Nullable Triage triage) {}

  /** A divergence without its evidence. */
  record Finding(int cause, List<String> engines, Confidence confidence) {}

  /** How a scenario ended: a status for each engine, -1 where it has none, and the findings. */
  record Verdict(List<Integer> statuses, List<Integer> findings) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"path", "title", "features", "scenarios", "clause", "size"})
  record Test(
      String path, String title, int features, List<Scenario> scenarios, int clause, int size) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"verdict", "chunk", "position"})
  record Scenario(int verdict, int chunk, int position) {}

  private static final int TITLE_LENGTH = 120;

  private final List<EngineInfo> engines;
  private final Numbering<Cause> causes = new Numbering<>();
  private final Numbering<Finding> findings = new Numbering<>();
  private final Numbering<Verdict> verdicts = new Numbering<>();
  private final Numbering<List<String>> featureSets = new Numbering<>();
  private final Numbering<String> clauses = new Numbering<>();
  private final Map<String, Test> tests = new TreeMap<>();

  ResultIndex(RunManifest manifest) {
    engines = manifest.engines();
  }

  boolean hasTestOf(ScenarioResult result) {
    return tests.containsKey(result.path());
  }

  void add(ScenarioResult result, DetailChunks.Place detail, int size) {
    Test test = tests.computeIfAbsent(result.path(), path -> newTest(path, result.info(), size));
    test.scenarios().add(new Scenario(verdictOf(result), detail.chunk(), detail.position()));
  }

  Contents contents() {
    return new Contents(
        engines,
        List.of(Status.values()),
        List.of(Confidence.values()),
        KindHeading.all(),
        causes.values(),
        findings.values(),
        verdicts.values(),
        featureSets.values(),
        clauses.values(),
        List.copyOf(tests.values()));
  }

  private Test newTest(String path, TestInfo info, int size) {
    String title = Objects.requireNonNullElse(info.title(), "");
    if (title.codePointCount(0, title.length()) > TITLE_LENGTH) {
      title = title.substring(0, title.offsetByCodePoints(0, TITLE_LENGTH)) + "…";
    }
    return new Test(
        path,
        title,
        featureSets.numberOf(info.features()),
        new ArrayList<>(2),
        clauses.numberOf(Objects.requireNonNullElse(info.clause(), "")),
        size);
  }

  private int verdictOf(ScenarioResult result) {
    List<Integer> statuses =
        engines.stream()
            .map(engine -> result.outcomes().get(engine.id()))
            .map(outcome -> outcome == null ? -1 : outcome.status().ordinal())
            .toList();
    return verdicts.numberOf(
        new Verdict(statuses, result.divergences().stream().map(this::findingOf).toList()));
  }

  private int findingOf(Divergence divergence) {
    int cause =
        causes.numberOf(
            new Cause(
                divergence.kind(),
                divergence.cause(),
                divergence.explainedBy(),
                Cluster.of(divergence).id(),
                divergence.triage()));
    return findings.numberOf(new Finding(cause, divergence.engines(), divergence.confidence()));
  }
}
