package dev.lockstep.harness.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@code lockstep.yaml}.
 *
 * @param models the files and folders of the user's own quirk models
 */
public record Configuration(List<EngineDefinition> engines, List<Path> models) {
  /** What holds without a file. */
  public static final Configuration EMPTY = new Configuration(List.of());

  private static final Path DEFAULT_FILE = Path.of("lockstep.yaml");

  public Configuration {
    engines = List.copyOf(engines);
    models = List.copyOf(models);
  }

  public Configuration(List<EngineDefinition> engines) {
    this(engines, List.of());
  }

  /**
   * Reads the given file or, without one, the current folder's {@code lockstep.yaml} if it exists.
   *
   * @throws dev.lockstep.harness.InputException if the file cannot be used
   */
  public static Configuration load(@Nullable Path file) {
    if (file == null && !Files.exists(DEFAULT_FILE)) {
      return EMPTY;
    }
    return new ConfigurationReader(file == null ? DEFAULT_FILE : file).read();
  }
}
