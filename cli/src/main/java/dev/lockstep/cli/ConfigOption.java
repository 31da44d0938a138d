package dev.lockstep.cli;

import dev.lockstep.harness.config.Configuration;
import dev.lockstep.harness.model.ModelLibrary;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that every command takes. */
final class ConfigOption {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "More engines. Default: lockstep.yaml in the current folder, if there is one.")
  @Nullable Path file;

  /** The file that was named. The default one is found again by whoever runs in the same folder. */
  @Nullable String nameInUse() {
    return file == null ? null : file.toString();
  }

  Configuration load() {
    return Configuration.load(file);
  }

  /** The quirk models that ship with the product, and those that the configuration adds. */
  ModelLibrary models() {
    return ModelLibrary.bundledAnd(load().models());
  }
}
