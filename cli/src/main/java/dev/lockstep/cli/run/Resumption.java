package dev.lockstep.cli.run;

import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Lets {@code run --resume} leave out the options that the interrupted run was given. */
final class Resumption {
  private static final List<String> HISTORY = List.of("--history", "--no-history");

  /** They say what to do with the results, so the manifest lacks them. */
  private static final List<String> UNRECORDED =
      List.of("--history", "--no-history", "--baseline", "--fail-on", "--notes");

  private Resumption() {}

  /** The options that {@link #arguments} will need beside the manifest. */
  static List<String> toKeep(ParseResult given, Path out) throws IOException {
    List<String> words = new ArrayList<>();
    for (String name : UNRECORDED) {
      OptionSpec option = given.matchedOption(name);
      if (option == null) {
        continue;
      }
      if (!(option.getValue() instanceof Path path)) {
        option.stringValues().forEach(value -> words.add(name + "=" + value));
      } else if (!name.equals("--baseline") || !Files.isSameFile(path, out)) {
        // A baseline in the run's own folder is gone once the run has begun.
        words.add(name + "=" + path.toAbsolutePath());
      }
    }
    return words;
  }

  /** The command line, with whatever it does not say taken from the earlier run. */
  static String[] arguments(ParseResult given, RunManifest earlier, List<String> kept) {
    List<String> original = given.originalArgs();
    List<String> words = new ArrayList<>(original.subList(0, 1));
    Stream.concat(optionsOf(earlier).stream(), kept.stream())
        .filter(option -> !isOverridden(option.split("=", 2)[0], given))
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

  private static boolean isOverridden(String option, ParseResult given) {
    return HISTORY.contains(option)
        ? HISTORY.stream().anyMatch(given::hasMatchedOption)
        : given.hasMatchedOption(option);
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
