package dev.lockstep.reports;

import dev.lockstep.harness.result.ResultReader;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.triage.Notebook;
import dev.lockstep.harness.triage.Review;
import dev.lockstep.reports.page.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The HTML report of one run. */
public final class RunReport {
  private static final List<String> RESOURCES =
      List.of(
          "run/test.css",
          "run/steps.css",
          "run/overview.js",
          "run/source.js",
          "run/steps.js",
          "run/outcomes.js",
          "run/test.js",
          "run/bugreport.js",
          "run/cluster.js",
          "run/main.js");

  private RunReport() {}

  /**
   * Lets a run find out before it starts that its report would have no place.
   *
   * @throws InputException if the report would replace a file that is not an earlier report's
   */
  public static void requireRoom(Path runFolder) throws IOException {
    Page.requireRoom(new RunFolder(runFolder).reportFile());
  }

  /**
   * Writes the report beside the results in {@code runFolder}, and returns its front page.
   *
   * @throws InputException if the results cannot be used, or if the report would replace a file
   *     that is not an earlier report's
   */
  public static Path write(Path runFolder) throws IOException {
    return write(runFolder, Notebook.EMPTY, List.of());
  }

  /** The same under notes that may be newer than the run, with the stale ones flagged. */
  public static Path write(Path runFolder, Notebook notebook, List<Review> reviews)
      throws IOException {
    var run = new RunFolder(runFolder);
    RunManifest manifest = run.readManifest();
    try (var page = new Page(run.reportFile(), manifest);
        ResultReader results = run.readResults()) {
      var walkthroughs = new Walkthroughs(manifest, page);
      for (ScenarioResult read = results.next(); read != null; read = results.next()) {
        ScenarioResult result = notebook.apply(read);
        // All scenarios of a test share the source that its first one carries.
        TestSource source = page.hasTestOf(result) ? null : TestSource.read(manifest, result);
        page.add(
            result,
            ScenarioDetail.of(manifest, result, source, walkthroughs.add(result)),
            source == null ? 0 : source.size());
      }
      page.addData(
          "stale-notes", reviews.stream().filter(Review::isStale).map(Review::toString).toList());
      page.publish("run.jte", Map.of(), RESOURCES);
    }
    return run.reportFile();
  }
}
