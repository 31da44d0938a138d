package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.config.AtomicFile;
import dev.lockstep.harness.corpus.Contents;
import dev.lockstep.harness.corpus.Corpora;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.reduce.Reducer;
import dev.lockstep.harness.reduce.Reduction;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.ScenarioResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Boils a campaign's divergences down to one small program for each, in a folder. */
public final class Findings {
  private static final Duration BUDGET = Duration.ofSeconds(60);

  /** How far a finding has been followed up. */
  public enum State {
    REDUCED,
    /** The allowance of reductions was used up. */
    UNREDUCED,
    /** A quirk model explains it. */
    KNOWN,
    /** Its case does not diverge by itself. */
    UNCONFIRMED
  }

  /**
   * Like divergences.
   *
   * @param subject what the case tries, or the model that explains it
   * @param cases how many generated cases it stands for
   */
  public record Finding(Path file, State state, List<String> engines, String subject, int cases) {}

  private final Path folder;
  private final Corpora corpora;
  private final Reducer reducer;
  private final Leads leads = new Leads();
  private final Map<Leads.Topic, Finding> byTopic = new HashMap<>();
  private final Map<List<Object>, Finding> byEssence = new HashMap<>();
  private int allowance;

  /** Findings that go into the folder, of which at most {@code allowance} get reduced. */
  public Findings(Path folder, Corpora corpora, Reducer reducer, int allowance) {
    this.folder = folder;
    this.corpora = corpora;
    this.reducer = reducer;
    this.allowance = allowance;
  }

  /** Takes note of a program's result, and returns it with causes that group well. */
  public ScenarioResult add(ScenarioResult result, String program) {
    return leads.add(result, program);
  }

  /** Follows up what is new since the last call, and returns all findings so far. */
  public List<Finding> update() throws IOException {
    Map<Path, Finding> merged = new LinkedHashMap<>();
    for (Leads.Lead lead : leads.all()) {
      Finding finding = byTopic.get(lead.topic());
      if (finding == null) {
        finding = followUp(lead, folder.resolve("%06d.js".formatted(byTopic.size() + 1)));
        byTopic.put(lead.topic(), finding);
      }
      Finding earlier = merged.get(finding.file());
      int cases = lead.cases() + (earlier == null ? 0 : earlier.cases());
      merged.put(
          finding.file(),
          new Finding(
              finding.file(), finding.state(), finding.engines(), finding.subject(), cases));
    }
    return new ArrayList<>(merged.values());
  }

  private Finding followUp(Leads.Lead lead, Path file) throws IOException {
    AtomicFile.write(file, lead.program());
    Leads.Topic topic = lead.topic();
    if (allowance == 0) {
      return new Finding(file, State.UNREDUCED, topic.engines(), topic.subject(), 0);
    }
    allowance--;
    Optional<Reduction> reduction = reduce(file);
    if (reduction.isEmpty()) {
      return new Finding(file, State.UNCONFIRMED, topic.engines(), topic.subject(), 0);
    }
    String text = reduction.get().text();
    Divergence kept = reduction.get().kept();
    Optional<String> model =
        reduction.get().result().divergences().stream()
            .map(Divergence::explainedBy)
            .filter(Objects::nonNull)
            .findFirst();
    var finding =
        new Finding(
            file,
            model.isPresent() ? State.KNOWN : State.REDUCED,
            kept.engines(),
            model.orElse(topic.subject()),
            0);
    Finding twin = byEssence.putIfAbsent(List.of(kept.engines(), model.orElse(text)), finding);
    if (twin != null) {
      Files.delete(file);
      return twin;
    }
    AtomicFile.write(file, text);
    return finding;
  }

  private Optional<Reduction> reduce(Path file) {
    TestFile test = corpora.select(List.of(file.toAbsolutePath().toString())).files().getFirst();
    return test.read() instanceof Contents.Scenarios(var scenarios)
        ? reducer.reduce(test, scenarios.getFirst(), BUDGET, smaller -> {})
        : Optional.empty();
  }
}
