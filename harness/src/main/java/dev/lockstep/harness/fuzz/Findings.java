package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.config.AtomicFile;
import dev.lockstep.harness.corpus.Contents;
import dev.lockstep.harness.corpus.Corpora;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.reduce.Reducer;
import dev.lockstep.harness.reduce.Reduction;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.run.Scheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Boils a campaign's divergences down to one small program for each, in a folder. */
public final class Findings {
  private static final Duration BUDGET = Duration.ofSeconds(60);

  /** How far a finding has been followed up. */
  public enum State {
    REDUCED,
    /** Confirmed, and its case is shrunk. The time or the allowance to do more was used up. */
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
  public record Finding(
      Path file, State state, List<String> engines, String subject, String symptom, int cases) {
    private Finding as(State newState, String newSubject) {
      return new Finding(file, newState, engines, newSubject, symptom, cases);
    }

    private Finding plus(int more) {
      return new Finding(file, state, engines, subject, symptom, cases + more);
    }
  }

  private final Path folder;
  private final Corpora corpora;
  private final Scheduler scheduler;
  private final Trials trials;
  private final Reducer reducer;
  private final Leads leads = new Leads();
  private final Map<Leads.Topic, Leads.Topic> originals = new HashMap<>();
  private final Map<Leads.Topic, Essence> essences = new LinkedHashMap<>();
  private final Map<Leads.Topic, Finding> byTopic = new LinkedHashMap<>();
  private final Map<List<Object>, Finding> byIdentity = new HashMap<>();
  private int allowance;

  /** Findings that go into the folder, of which at most {@code allowance} get reduced. */
  public Findings(
      Path folder,
      Corpora corpora,
      Scheduler scheduler,
      Trials trials,
      Reducer reducer,
      int allowance) {
    this.folder = folder;
    this.corpora = corpora;
    this.scheduler = scheduler;
    this.trials = trials;
    this.reducer = reducer;
    this.allowance = allowance;
  }

  /** Takes note of a program's result, and returns it with causes that group well. */
  public ScenarioResult add(ScenarioResult result, String program) {
    return leads.add(result, program);
  }

  /**
   * Shrinks the shortest case of each new topic, and runs it by itself unless it is a duplicate.
   */
  public void confirm(BooleanSupplier isLate) throws IOException {
    Map<String, Leads.Topic> fresh = new LinkedHashMap<>();
    for (Leads.Lead lead : leads.all()) {
      Leads.Topic topic = lead.topic();
      if (originals.containsKey(topic)) {
        continue;
      }
      String text = lead.isCase() ? shrunk(lead, isLate) : lead.text();
      originals.put(topic, lead.isCase() ? originalOf(topic, Essence.of(text)) : topic);
      if (topic.equals(originals.get(topic))) {
        String name = String.format(Locale.ROOT, "%06d.js", byTopic.size() + fresh.size() + 1);
        fresh.put(name, topic);
        AtomicFile.write(
            folder.resolve(name), lead.isCase() ? trials.withHelpers(text, topic) : text);
      }
    }
    List<ScenarioResult> results = new ArrayList<>();
    if (!fresh.isEmpty()) {
      List<Path> files = fresh.keySet().stream().map(folder::resolve).toList();
      scheduler.run(select(files), done -> {}, results::addAll);
    }
    for (ScenarioResult result : results) {
      Leads.Topic topic = Objects.requireNonNull(fresh.get(result.test()));
      byTopic.put(topic, judged(topic, result));
    }
  }

  private String shrunk(Leads.Lead lead, BooleanSupplier isLate) {
    Instant end = Instant.now().plus(BUDGET);
    return trials.shrink(
        lead.text(), lead.topic(), () -> isLate.getAsBoolean() || Instant.now().isAfter(end));
  }

  /** The earliest topic that accounts for this one, which may be itself. */
  private Leads.Topic originalOf(Leads.Topic topic, Essence essence) {
    for (Map.Entry<Leads.Topic, Essence> earlier : essences.entrySet()) {
      if (earlier.getKey().engines().equals(topic.engines())
          && earlier.getKey().symptom().equals(topic.symptom())
          && earlier.getValue().accountsFor(essence)) {
        return earlier.getKey();
      }
    }
    essences.put(topic, essence);
    return topic;
  }

  private Finding judged(Leads.Topic topic, ScenarioResult alone) throws IOException {
    Path file = folder.resolve(alone.test());
    var finding =
        new Finding(file, State.UNREDUCED, topic.engines(), topic.subject(), topic.symptom(), 0);
    List<Divergence> relevant =
        alone.divergences().stream().filter(each -> Leads.concerns(each, topic)).toList();
    if (relevant.stream().anyMatch(Leads::isOpen)) {
      return finding;
    }
    Optional<String> model =
        relevant.stream().map(Divergence::explainedBy).filter(Objects::nonNull).findFirst();
    return model.isEmpty()
        ? finding.as(State.UNCONFIRMED, topic.subject())
        : firstWith(model.get(), finding.as(State.KNOWN, model.get()));
  }

  /** Reduces one confirmed finding, unless none is left or the allowance is used up. */
  public boolean reduceNext() throws IOException {
    Optional<Map.Entry<Leads.Topic, Finding>> next =
        byTopic.entrySet().stream()
            .filter(each -> each.getValue().state() == State.UNREDUCED)
            .findFirst();
    if (next.isEmpty() || allowance == 0) {
      return false;
    }
    allowance--;
    next.get().setValue(reduced(next.get().getValue()));
    return true;
  }

  private Finding reduced(Finding finding) throws IOException {
    TestFile test = select(List.of(finding.file())).getFirst();
    Optional<Reduction> reduction =
        test.read() instanceof Contents.Scenarios(var scenarios)
            ? reducer.reduce(test, scenarios.getFirst(), BUDGET, smaller -> {})
            : Optional.empty();
    if (reduction.isEmpty()) {
      return finding.as(State.UNCONFIRMED, finding.subject());
    }
    AtomicFile.write(finding.file(), reduction.get().text());
    return firstWith(reduction.get().text(), finding.as(State.REDUCED, finding.subject()));
  }

  /** The earliest finding of these engines with this model or text. A later one loses its file. */
  private Finding firstWith(String identity, Finding finding) throws IOException {
    Finding twin = byIdentity.putIfAbsent(List.of(finding.engines(), identity), finding);
    if (twin == null) {
      return finding;
    }
    Files.delete(finding.file());
    return twin;
  }

  /** All that have been followed up so far. */
  public List<Finding> all() {
    Map<Path, Finding> merged = new LinkedHashMap<>();
    for (Leads.Lead lead : leads.all()) {
      Finding finding = byTopic.get(originals.get(lead.topic()));
      if (finding != null) {
        merged.put(finding.file(), merged.getOrDefault(finding.file(), finding).plus(lead.cases()));
      }
    }
    return List.copyOf(merged.values());
  }

  private List<TestFile> select(List<Path> files) {
    return corpora
        .select(files.stream().map(each -> each.toAbsolutePath().toString()).toList())
        .files();
  }
}
