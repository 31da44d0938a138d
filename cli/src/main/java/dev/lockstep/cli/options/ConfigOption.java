package dev.lockstep.cli.options;

import dev.lockstep.harness.config.Configuration;
import dev.lockstep.harness.model.ModelLibrary;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that every command takes. */
public final class ConfigOption {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "More engines. Default: lockstep.yaml in the current folder, if there is one.")
  public @Nullable Path file;

  /** The file that was named. The default one is found again by whoever runs in the same folder. */
  public @Nullable String nameInUse() {
    return file == null ? null : file.toString();
  }

  public Configuration load() {
    return Configuration.load(file);
  }

  /** The quirk models that ship with the product, and those that the configuration adds. */
  public ModelLibrary models() {
    return ModelLibrary.bundledAnd(load().models());
  }
}
