package dev.lockstep.cli;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.config.Spelling;
import dev.lockstep.harness.engine.ReferenceOptions;
import java.util.List;
import picocli.CommandLine.Option;

/** Which semantics the reference follows, and how it runs. */
final class SemanticsOptions {
  private static final List<String> PROFILES = List.of("current");

  @Option(
      names = "--evaluator",
      paramLabel = "NAME",
      description = "How the reference runs: machine (the default) or stepper.")
  ReferenceOptions.Evaluator evaluator = ReferenceOptions.Evaluator.MACHINE;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The reference's semantics. Default: ${DEFAULT-VALUE}.")
  String profile = PROFILES.getFirst();

  void validate() {
    if (!PROFILES.contains(profile)) {
      throw new InputException(
          "Unknown profile '" + profile + "'. " + Spelling.advice(profile, PROFILES));
    }
  }
}
