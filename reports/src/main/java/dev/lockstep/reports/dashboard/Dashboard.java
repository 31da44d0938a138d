package dev.lockstep.reports.dashboard;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.compare.Change;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.history.History;
import dev.lockstep.harness.history.RecordedRun;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.triage.Notebook;
import dev.lockstep.reports.page.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dashboard of a run and of those that led to it. */
public final class Dashboard {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final List<String> RESOURCES =
      List.of(
          UPLOT + "uPlot.min.css",
          UPLOT + "uPlot.iife.min.js",
          "dashboard/dashboard.css",
          "dashboard/nights.js",
          "dashboard/changes.js",
          "dashboard/chart.js",
          "dashboard/trends.js",
          "dashboard/features.js",
          "dashboard/tracks.js",
          "dashboard/flaky.js",
          "dashboard/main.js");

  /** One run, as the charts see it. */
  record Night(
      int number,
      String started,
      List<EngineInfo> engines,
      Map<String, Map<String, Map<String, Integer>>> totals) {}

  /** A comparison without the runs that it is about. */
  record Changes(
      List<Comparison.Setting> settings,
      List<Change> changes,
      List<Comparison.NewTest> added,
      List<String> removed,
      List<String> edited) {
    static Changes of(Comparison comparison) {
      return new Changes(
          comparison.settings(),
          comparison.changes(),
          comparison.added(),
          comparison.removed(),
          comparison.edited());
    }
  }

  record ScenarioHistory(String path, String scenario, List<Track> tracks) {}

  record Flaky(String path, String scenario, Track track, Track.Flakiness flakiness) {}

  /** What the page loads at once. A run is an index into {@code nights}. */
  record Outline(
      List<Night> nights, List<CauseAges.Age> causes, List<Flaky> flaky, int recentRuns) {}

  private final History history;
  private final List<RecordedRun> runs;
  private final Page page;
  private final Timeline timeline;
  private final List<Flaky> flaky = new ArrayList<>();

  private Dashboard(History history, List<RecordedRun> runs, Page page) throws IOException {
    this.history = history;
    this.runs = runs;
    this.page = page;
    timeline = new Timeline(history, runs);
  }

  /**
   * Writes the dashboard into a folder, and returns its front page.
   *
   * @param runs a {@link History#lineOf line} of runs
   * @param notebook holds for the last run, though its notes may be newer
   * @param reportUrl where the last run's report is published, or null
   * @throws InputException if that would replace a file that is not an earlier dashboard's
   */
  public static Path write(
      History history,
      List<RecordedRun> runs,
      Notebook notebook,
      Path folder,
      @Nullable String reportUrl)
      throws IOException {
    if (Files.exists(new RunFolder(folder).manifestFile())) {
      throw new InputException(
          folder + " holds a run and its report. Choose another folder with --out.");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is not a folder. Choose another with --out.");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path file = folder.resolve("index.html");
    try (var page = new Page(file, runs.getLast().manifest())) {
      new Dashboard(history, runs, page).addData(notebook);
      page.publish(
          "dashboard.jte",
          Map.of(
              "runs", runs.size(),
              "otherRuns", history.runs().size() - runs.size(),
              "reportUrl", Objects.requireNonNullElse(reportUrl, "")),
          RESOURCES);
    }
    return file;
  }

  private void addData(Notebook notebook) throws IOException {
    List<Night> nights = new ArrayList<>(List.of(nightOf(runs.getFirst())));
    for (int i = 1; i < runs.size(); i++) {
      page.addData("changes-" + runs.get(i).number(), Changes.of(timeline.advanceTo(i)));
      nights.add(nightOf(runs.get(i)));
    }
    try {
      history.forEachResult(runs.getLast(), result -> addScenario(notebook.apply(result)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    flaky.sort(Comparator.comparing(Flaky::path).thenComparing(Flaky::scenario));
    page.addData(
        "outline", new Outline(nights, timeline.causeAges().now(), flaky, Track.RECENT_RUNS));
  }

  private Night nightOf(RecordedRun run) {
    RunManifest manifest = run.manifest();
    return new Night(run.number(), manifest.started(), manifest.engines(), timeline.totals().now());
  }

  private void addScenario(ScenarioResult result) {
    ScenarioLog log = timeline.logOf(result);
    List<Track> tracks =
        result.outcomes().keySet().stream().map(engine -> Track.of(engine, log)).toList();
    for (Track track : tracks) {
      track
          .flakiness(runs)
          .ifPresent(why -> flaky.add(new Flaky(result.path(), result.scenario(), track, why)));
    }
    try {
      page.add(result, new ScenarioHistory(result.path(), result.scenario(), tracks), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
