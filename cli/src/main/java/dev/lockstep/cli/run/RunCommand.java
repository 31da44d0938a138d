package dev.lockstep.cli.run;

import dev.lockstep.cli.options.EngineOptions;
import dev.lockstep.cli.options.LabelConverter;
import dev.lockstep.cli.options.NotesOption;
import dev.lockstep.cli.options.SelectionOptions;
import dev.lockstep.cli.options.SemanticsOptions;
import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Snapshot;
import dev.lockstep.harness.corpus.Selection;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.model.ModelLibrary;
import dev.lockstep.harness.result.DivergenceClass;
import dev.lockstep.harness.result.ResultWriter;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.run.Checkpoint;
import dev.lockstep.harness.run.FolderClaim;
import dev.lockstep.harness.run.Journal;
import dev.lockstep.harness.run.Scheduler;
import dev.lockstep.harness.run.Shard;
import dev.lockstep.harness.triage.Notebook;
import dev.lockstep.harness.triage.Review;
import dev.lockstep.reports.RunReport;
import dev.lockstep.reports.changes.PlainText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description =
        "Run tests on the reference and the engines, classify the divergences, and write the report.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExample:%n  lockstep run test262/built-ins/Array --engine reference,node")
public final class RunCommand implements Callable<Integer> {
  public static final Path DEFAULT_OUT = Path.of("lockstep-out");

  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec command;

  @Mixin SelectionOptions files = new SelectionOptions();
  @Mixin EngineOptions engineOptions = new EngineOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results and the report go. Default: ${DEFAULT-VALUE}.")
  Path out = DEFAULT_OUT;

  @Option(
      names = "--resume",
      description = "Finish the interrupted run in the --out folder, with its targets and options.")
  boolean resume;

  @Mixin HistoryOptions history = new HistoryOptions();

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "Exit 1 on a regression against that run.")
  @Nullable Path baseline;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tests in flight. Default: the number of cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--fail-on",
      split = ",",
      paramLabel = "CLASS",
      converter = LabelConverter.OfClass.class,
      description =
          "Exit 1 on an untriaged divergence of these classes: harness-error, spec-bug, engine-quirk.")
  List<DivergenceClass> failOn = new ArrayList<>();

  @Mixin NotesOption notes = new NotesOption();
  @Mixin SemanticsOptions semantics = new SemanticsOptions();

  @Option(
      names = {"-v", "--verbose"},
      description = "List every divergence with its evidence.")
  boolean verbose;

  public RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  @SuppressWarnings("try") // The claim is held, not used.
  public Integer call() throws IOException {
    var folder = new RunFolder(out);
    RunManifest earlier =
        resume && Files.exists(folder.manifestFile()) ? folder.readManifest() : null;
    if (earlier != null) {
      ParseResult given = command.commandLine().getParseResult();
      command
          .root()
          .commandLine()
          .parseArgs(Resumption.arguments(given, earlier, Journal.options(folder, earlier)));
    } else if (resume) {
      terminal.note(out + " holds no run to resume. Starting a new one.");
    }
    validate();
    Notebook notebook = notes.read();
    // Read now, since the baseline may be the run that this one replaces.
    Snapshot before = baseline == null ? null : Snapshot.of(new RunFolder(baseline));
    var reference = semantics.referenceOptions();
    Duration timeLimit = engineOptions.timeLimit();
    List<Engine> engines = engineOptions.select(reference, terminal);
    ModelLibrary models = engineOptions.config.models();
    Selection selection = files.select(terminal);
    RunManifest manifest =
        manifest(engines, selection, earlier == null ? now() : earlier.started());
    var summary = new RunSummary(terminal, verbose);
    try (var claim = FolderClaim.on(folder)) {
      RunReport.requireRoom(out);
      history.requireUsable(folder);
      Checkpoint done = Checkpoint.START;
      if (earlier != null) {
        done =
            Checkpoint.find(
                folder, manifest, selection.files(), result -> summary.add(notebook.apply(result)));
        terminal.note("Resuming: " + done.files() + " of " + manifest.files() + " files are done.");
      }
      List<TestFile> rest = selection.files().subList(done.files(), manifest.files());
      if (!done.isEnd()) {
        try (var scheduler = new Scheduler(engines, jobs, timeLimit, reference)) {
          // An engine that will not start must not cost the folder its earlier run.
          scheduler.start();
          scheduler.explainWith(models);
          if (before != null) {
            scheduler.trust(before.precedents());
          }
          if (earlier == null) {
            Journal.discard(folder);
          }
          try (ResultWriter writer = folder.resume(manifest, done.results());
              Journal journal = Journal.open(folder, manifest, rest)) {
            journal.keepOptions(Resumption.toKeep(command.commandLine().getParseResult(), out));
            scheduler.recordWith(journal);
            record(scheduler, rest, engines.size(), writer, notebook, summary);
          }
          folder.writeManifest(manifest.completedAt(now()));
        }
      }
      summary.print(manifest);
      List<Review> reviews = Review.of(notebook, folder);
      reviews.stream().filter(Review::isStale).forEach(stale -> terminal.note(stale.toString()));
      boolean regressed = before != null && regressedFrom(before, folder);
      history.record(folder, terminal);
      terminal.print(
          "Report: " + RunReport.write(out, notebook, reviews).toAbsolutePath().normalize());
      Journal.discard(folder);
      return Math.max(verdict(summary), regressed ? ExitCode.FINDING : ExitCode.DONE);
    }
  }

  private void validate() {
    history.validate();
    if (!files.shard().equals(Shard.WHOLE)) {
      history.skipShard(terminal);
    }
    if (jobs < 1) {
      throw new InputException("--jobs takes a number of tests, 1 or more.");
    }
  }

  private void record(
      Scheduler scheduler,
      List<TestFile> rest,
      int engines,
      ResultWriter writer,
      Notebook notebook,
      RunSummary summary)
      throws IOException {
    try (var progress = new Progress(terminal, rest.size(), engines)) {
      scheduler.run(
          rest,
          progress::advance,
          ruled -> {
            List<ScenarioResult> results = ruled.stream().map(notebook::apply).toList();
            writer.writeAll(results);
            writer.flush();
            results.forEach(summary::add);
          });
    }
  }

  private boolean regressedFrom(Snapshot before, RunFolder folder) throws IOException {
    Comparison comparison = Comparison.between(before, Snapshot.of(folder));
    PlainText.of(comparison).forEach(terminal::print);
    terminal.print("");
    return comparison.hasRegression();
  }

  private int verdict(RunSummary summary) {
    List<String> found =
        failOn.stream()
            .distinct()
            .filter(summary::hasUntriaged)
            .map(DivergenceClass::label)
            .toList();
    if (found.isEmpty()) {
      return ExitCode.DONE;
    }
    terminal.note("lockstep: failing on " + String.join(" and ", found) + ", as --fail-on asks.");
    return ExitCode.FINDING;
  }

  private RunManifest manifest(List<Engine> engines, Selection selection, String started)
      throws IOException {
    var options =
        new RunManifest.Options(
            files.targets(),
            selection.scope(),
            files.filters.spelling(),
            files.shard().toString(),
            Objects.requireNonNullElse(files.sample, 0),
            jobs,
            engineOptions.timeoutSeconds,
            semantics.profile,
            semantics.evaluator.name().toLowerCase(Locale.ROOT),
            engineOptions.config.nameInUse());
    List<EngineInfo> infos =
        engines.stream()
            .map(each -> new EngineInfo(each.id(), each.family(), each.version()))
            .toList();
    return new RunManifest(
        RunManifest.FORMAT_VERSION,
        false,
        started,
        null,
        infos,
        selection.corpora(),
        options,
        selection.files().size());
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }
}
