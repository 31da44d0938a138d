package dev.lockstep.cli.run;

import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ParseResult;

/** Lets {@code run --resume} leave out the options that the interrupted run was given. */
final class Resumption {
  private Resumption() {}

  /** The command line, with whatever it does not say taken from the earlier run. */
  static String[] arguments(ParseResult given, RunManifest earlier) {
    List<String> original = given.originalArgs();
    List<String> words = new ArrayList<>(original.subList(0, 1));
    optionsOf(earlier).stream()
        .filter(option -> !given.hasMatchedOption(option.substring(0, option.indexOf('='))))
        .forEach(words::add);
    words.addAll(original.subList(1, original.size()));
    if (given.matchedPositionals().isEmpty()) {
      if (!words.getLast().equals("--")) {
        words.add("--");
      }
      words.addAll(earlier.options().targets());
    }
    return words.toArray(String[]::new);
  }

  private static List<String> optionsOf(RunManifest run) {
    RunManifest.Options options = run.options();
    List<String> words = new ArrayList<>(options.filters());
    words.add("--engine=" + String.join(",", run.engines().stream().map(EngineInfo::id).toList()));
    words.add("--shard=" + options.shard());
    words.add("--timeout=" + options.timeoutSeconds());
    words.add("--profile=" + options.profile());
    words.add("--evaluator=" + options.evaluator());
    if (options.sample() > 0) {
      words.add("--sample=" + options.sample());
    }
    if (options.config() != null) {
      words.add("--config=" + options.config());
    }
    return words;
  }
}
