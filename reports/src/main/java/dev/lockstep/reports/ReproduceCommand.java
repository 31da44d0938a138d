package dev.lockstep.reports;

import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The command, for a POSIX shell, that runs one test again as this run did. */
final class ReproduceCommand {
  /** Not the default folder, which may hold the very report that shows the command. */
  private static final String OUT = "lockstep-out/reproduced";

  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+:,./-]+");

  private ReproduceCommand() {}

  /** Empty if the manifest does not say where the test is. */
  static Optional<String> of(RunManifest manifest, ScenarioResult result) {
    return manifest
        .corpus(result.corpus())
        .map(corpus -> command(manifest.options(), corpus.targetOf(result.test()), result));
  }

  private static String command(RunManifest.Options options, String target, ScenarioResult result) {
    List<String> words = new ArrayList<>(List.of("./lockstep", "run", asOperand(target)));
    // Every engine takes part, since the vote decides how a divergence is classed.
    words.addAll(List.of("--engine", String.join(",", result.outcomes().keySet())));
    words.addAll(
        List.of(
            "--timeout",
            BigDecimal.valueOf(options.timeoutSeconds()).stripTrailingZeros().toPlainString()));
    if (!options.profile().equals("current")) {
      words.addAll(List.of("--profile", options.profile()));
    }
    if (!options.evaluator().equals("machine")) {
      words.addAll(List.of("--evaluator", options.evaluator()));
    }
    if (options.config() != null) {
      words.addAll(List.of("--config", asOperand(options.config())));
    }
    words.addAll(List.of("--out", OUT));
    return words.stream().map(ReproduceCommand::quote).collect(Collectors.joining(" "));
  }

  /** Keeps a path from being read as an option or as a file of arguments. */
  private static String asOperand(String path) {
    return path.startsWith("-") || path.startsWith("@") ? "./" + path : path;
  }

  private static String quote(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
