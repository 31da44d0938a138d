package dev.lockstep.cli.run;

import dev.lockstep.cli.options.ConfigOption;
import dev.lockstep.cli.options.NotesOption;
import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.harness.history.History;
import dev.lockstep.harness.history.RecordedRun;
import dev.lockstep.reports.dashboard.Dashboard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dashboard",
    description = "Write the static pages that show the history.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExample:%n  lockstep dashboard --history nightly/history.db --out site")
public final class DashboardCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the pages go. Default: ${DEFAULT-VALUE}.")
  Path out = RunCommand.DEFAULT_OUT.resolve("dashboard");

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "The SQLite file that keeps the runs. Default: ${DEFAULT-VALUE}.")
  Path file = RunCommand.DEFAULT_OUT.resolve(HistoryOptions.DEFAULT_NAME);

  @Option(names = "--no-history", hidden = true)
  boolean noHistory;

  @Option(
      names = "--run",
      paramLabel = "N",
      description = "Show this run and those that led to it. Default: the latest.")
  @Nullable Integer number;

  @Option(
      names = "--report-url",
      paramLabel = "URL",
      description = "Link each test to that run's report, which is published there.")
  @Nullable String reportUrl;

  @Mixin NotesOption notes = new NotesOption();
  @Mixin ConfigOption config = new ConfigOption();

  public DashboardCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (noHistory) {
      throw new InputException("The dashboard is drawn from a history. Drop --no-history.");
    }
    try (History history = History.openExisting(file)) {
      List<RecordedRun> all = history.runs();
      List<RecordedRun> line = history.lineOf(chosen(all));
      if (line.size() < all.size()) {
        terminal.note(
            "Showing %d of %d runs: run %d and its baselines. --run chooses another."
                .formatted(line.size(), all.size(), line.getLast().number()));
      }
      Path page = Dashboard.write(history, line, notes.read(), out, reportUrl);
      terminal.print("Dashboard: " + page.toAbsolutePath().normalize());
    }
    return ExitCode.DONE;
  }

  private RecordedRun chosen(List<RecordedRun> runs) {
    if (runs.isEmpty()) {
      throw new InputException(file + " holds no run yet. Record one with `lockstep run`.");
    }
    return runs.reversed().stream()
        .filter(run -> number == null || run.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file + " has no run " + number + ". Its runs are 1 to " + runs.size() + "."));
  }
}
