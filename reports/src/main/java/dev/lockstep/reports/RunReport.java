package dev.lockstep.reports;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The HTML report of one run. */
public final class RunReport {
  private static final List<String> STYLES =
      List.of("base.css", "filters.css", "lists.css", "matrix.css", "test.css");

  /** Each uses only those before it. Browsers load no JavaScript modules from a file. */
  private static final List<String> SCRIPTS =
      List.of(
          "data.js",
          "dom.js",
          "route.js",
          "query.js",
          "widgets.js",
          "filters.js",
          "causes.js",
          "overview.js",
          "matrix.js",
          "source.js",
          "outcomes.js",
          "test.js",
          "main.js");

  private RunReport() {}

  /**
   * Writes the report beside the results in {@code runFolder}, and returns its front page.
   *
   * @throws InputException if the results cannot be used, or if the report would replace a file
   *     that is not an earlier report's
   */
  public static Path write(Path runFolder) throws IOException {
    var run = new RunFolder(runFolder);
    RunManifest manifest = run.readManifest();
    try (var draft = new ReportDraft(run.reportFile())) {
      writeData(run, manifest, draft);
      for (String name : Stream.concat(STYLES.stream(), SCRIPTS.stream()).toList()) {
        draft.addAsset(name, resource(name));
      }
      draft.publish(page(manifest));
    }
    return run.reportFile();
  }

  /**
   * Lets a run find out before it starts that its report would have no place.
   *
   * @throws InputException if the report would replace a file that is not an earlier report's
   */
  public static void requireRoom(Path runFolder) throws IOException {
    new ReportDraft(new RunFolder(runFolder).reportFile()).close();
  }

  private static void writeData(RunFolder run, RunManifest manifest, ReportDraft draft)
      throws IOException {
    var index = new ResultIndex(manifest);
    var details = new DetailChunks(draft);
    try {
      run.forEachResult(
          result -> {
            // All scenarios of a test share the source that its first one carries.
            TestSource source = index.hasTestOf(result) ? null : TestSource.read(manifest, result);
            index.add(result, details.add(ScenarioDetail.of(manifest, result, source)));
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    details.flush();
    DataScript.write(draft, "index", DataScript.json(index.contents()));
  }

  private static String page(RunManifest manifest) {
    var page = new StringOutput();
    TemplateEngine.createPrecompiled(
            null,
            ContentType.Html,
            RunReport.class.getClassLoader(),
            "dev.lockstep.reports.templates")
        .render(
            "run.jte",
            Map.of(
                "run",
                manifest,
                "folder",
                ReportDraft.ASSET_FOLDER,
                "styles",
                STYLES,
                "scripts",
                SCRIPTS),
            page);
    return page.toString();
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = RunReport.class.getResourceAsStream("page/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
