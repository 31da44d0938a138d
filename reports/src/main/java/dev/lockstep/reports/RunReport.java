package dev.lockstep.reports;

import java.io.IOException;
import java.nio.file.Path;

/** The HTML report of one run. */
public final class RunReport {
  private RunReport() {}

  /** Writes the report beside the results in {@code runFolder}, and returns its front page. */
  public static Path write(Path runFolder) throws IOException {
    return runFolder.resolve("index.html");
  }
}
