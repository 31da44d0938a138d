package dev.lockstep.cli.analysis;

import dev.lockstep.cli.options.ConfigOption;
import dev.lockstep.cli.options.EngineOptions;
import dev.lockstep.harness.InputException;
import dev.lockstep.harness.study.Sweep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that measure the reference over many files. */
final class SweepOptions {
  @Mixin ConfigOption config = new ConfigOption();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tests in flight. Default: the number of cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Limit for one test on one engine. Default: 60.")
  double timeoutSeconds = 60;

  Sweep sweep() {
    if (jobs < 1) {
      throw new InputException("--jobs takes a number of tests, 1 or more.");
    }
    return new Sweep(jobs, EngineOptions.timeLimit(timeoutSeconds));
  }
}
