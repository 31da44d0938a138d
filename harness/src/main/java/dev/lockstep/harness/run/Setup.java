package dev.lockstep.harness.run;

import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.CorpusInfo;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** All that two parts of one run must agree on: its shards, or the halves of a resumed run. */
final class Setup {
  private Setup() {}

  /** The first difference, such as "node 20.1.0, not 26.0.0". */
  static Optional<String> difference(RunManifest actual, RunManifest wanted) {
    Map<String, String> ours = of(wanted);
    return of(actual).entrySet().stream()
        .filter(setting -> !setting.getValue().equals(ours.get(setting.getKey())))
        .map(
            setting ->
                "%s %s, not %s"
                    .formatted(setting.getKey(), setting.getValue(), ours.get(setting.getKey())))
        .findFirst();
  }

  /** A list comes before the details of its members, so those are compared only if it agrees. */
  private static Map<String, String> of(RunManifest run) {
    RunManifest.Options options = run.options();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the engines", words(run.engines().stream().map(EngineInfo::id).toList()));
    run.engines().forEach(engine -> settings.put(engine.id() + " at version", engine.version()));
    settings.put("the targets", words(options.scope()));
    settings.put("the corpora", words(run.corpora().stream().map(CorpusInfo::name).toList()));
    for (CorpusInfo corpus : run.corpora()) {
      settings.put(corpus.name() + " at commit", Objects.requireNonNullElse(corpus.pin(), "none"));
    }
    settings.put("the filters", words(options.filters()));
    settings.put("the sample", options.sample() == 0 ? "none" : Integer.toString(options.sample()));
    settings.put("the timeout", options.timeoutSeconds() + " s");
    settings.put("the profile", options.profile());
    settings.put("the evaluator", options.evaluator());
    return settings;
  }

  private static String words(List<String> words) {
    return words.isEmpty() ? "none" : String.join(" ", words);
  }
}
