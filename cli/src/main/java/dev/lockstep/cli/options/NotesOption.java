package dev.lockstep.cli.options;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.triage.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the triage notes are. */
public final class NotesOption {
  @Option(
      names = "--notes",
      paramLabel = "DIR",
      description = "Holds the triage notes, as CORPUS/triage.yaml. Default: corpora.")
  @Nullable Path named;

  public Path folder() {
    return Objects.requireNonNullElse(named, Path.of("corpora"));
  }

  public Notebook read() throws IOException {
    if (named != null && !Files.isDirectory(named)) {
      throw new InputException(named + ": no such folder. Check the path given to --notes.");
    }
    return Notebook.read(folder());
  }
}
