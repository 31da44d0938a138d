package dev.lockstep.cli;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.triage.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the triage notes are. */
final class NotesOption {
  @Option(
      names = "--notes",
      paramLabel = "DIR",
      description = "Holds the triage notes, as CORPUS/triage.yaml. Default: corpora.")
  @Nullable Path named;

  Path folder() {
    return Objects.requireNonNullElse(named, Path.of("corpora"));
  }

  Notebook read() throws IOException {
    if (named != null && !Files.isDirectory(named)) {
      throw new InputException(named + ": no such folder. Check the path given to --notes.");
    }
    return Notebook.read(folder());
  }
}
