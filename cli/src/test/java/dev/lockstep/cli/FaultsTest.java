package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.history.History;
import dev.lockstep.harness.result.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks real runs in processes of their own, and holds what comes of them against a whole run. */
@Tag("nightly")
@EnabledOnOs(OS.LINUX)
@Timeout(1200)
class FaultsTest {
  private static final int FILES = 60;
  private static final int OUTPUT = 50_000;

  @TempDir static Path root;
  private static Project project;

  @BeforeAll
  static void runWhole() throws IOException {
    project = new Project(root);
    for (int i = 0; i < FILES; i++) {
      project.write("tests/" + i + ".js", "print('%d'.padEnd(%d));".formatted(i, OUTPUT));
    }
    assertThat(Invocation.of(arguments("whole").toArray()).exitCode()).isZero();
  }

  /** Ctrl-C goes to the whole group of processes, and the other to the coordinator alone. */
  @ParameterizedTest
  @CsvSource({"INT, -", "KILL, ''"})
  void aSignalLeavesNoWorkerAndARunThatCanBeResumed(String signal, String group) throws Exception {
    Process run = start(signal, "unlimited");
    List<ProcessHandle> children = childrenInMidRun(run, signal);

    new ProcessBuilder("sh", "-c", "kill -s %s -- %s%d".formatted(signal, group, run.pid()))
        .start();

    assertThat(run.waitFor()).isGreaterThan(128);
    for (ProcessHandle child : children) {
      // A process that has ended has no command, even if nobody has collected it yet.
      while (child.info().command().isPresent()) {
        Thread.sleep(10);
      }
    }
    assertResumes(signal);
  }

  @Test
  void aKilledWorkerChangesNoResult() throws Exception {
    Process run = start("worker", "unlimited");

    List<ProcessHandle> workers =
        childrenInMidRun(run, "worker").stream()
            .filter(child -> child.info().command().orElse("").endsWith("java"))
            .toList();

    assertThat(workers).isNotEmpty().allMatch(ProcessHandle::destroyForcibly);
    assertThat(run.waitFor()).isZero();
    assertThat(project.results("worker")).hasSameBinaryContentAs(project.results("whole"));
  }

  /** The limit is 2 MB, in blocks: enough for SQLite's library, and too little for the results. */
  @Test
  void aFullDiskBreaksTheRunWithOneLine() throws Exception {
    Process run = start("full", "4096");

    assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8))
        .contains("lockstep: cannot read or write", "File too large")
        .doesNotContain("Exception");
    assertThat(run.waitFor()).isEqualTo(3);
    assertResumes("full");
  }

  private static void assertResumes(String out) throws IOException {
    assertThat(new RunFolder(project.path(out)).readManifest().complete()).isFalse();
    try (History history = History.openExisting(project.path("history.db"))) {
      int before = history.runs().size();

      assertThat(Invocation.of("run", "--resume", "--out", project.path(out)).exitCode()).isZero();

      assertThat(history.runs()).hasSize(before + 1);
    }
    assertThat(project.results(out)).hasSameBinaryContentAs(project.results("whole"));
    assertThat(project.path(out)).isDirectoryNotContaining("glob:**/{.lockstep-*,history.db}");
  }

  private static List<ProcessHandle> childrenInMidRun(Process run, String out) throws Exception {
    Path journal = project.path(out + "/.lockstep-journal");
    while (!Files.exists(journal) || Files.size(journal) < OUTPUT) {
      assertThat(run.isAlive()).isTrue();
      Thread.sleep(1);
    }
    return run.children().toList();
  }

  private static Process start(String out, String fileSizeLimit) throws IOException {
    // A background job inherits an ignored SIGINT, which no user's Ctrl-C meets.
    String script = "ulimit -f " + fileSizeLimit + "; exec env --default-signal setsid \"$@\"";
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh", java));
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(arguments(out));
    return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static List<String> arguments(String out) {
    return List.of(
        "run",
        project.path("tests").toString(),
        "--engine=rhino",
        "--jobs=1",
        "--timeout=120",
        "--history=" + project.path("history.db"),
        "--out=" + project.path(out));
  }
}
