package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.terminal.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TriageCommandTest {
  private Project project;

  private Invocation run() {
    return project.run(
        "out", "--fail-on", "engine-quirk,harness-error", "--notes", project.path("notes"));
  }

  private Invocation triage(Object... words) {
    Stream<Object> places =
        Stream.of("--run", project.path("out"), "--notes", project.path("notes"));
    return Invocation.of(
        Stream.of(Stream.of("triage"), Stream.of(words), places).flatMap(each -> each).toArray());
  }

  @Test
  void aNoteCoversADivergenceUntilItsOutcomeChanges(@TempDir Path root) throws IOException {
    project = Project.in(root);
    Files.createDirectory(project.path("notes"));
    assertThat(run().exitCode()).isEqualTo(ExitCode.FINDING);

    assertThat(triage("add", "test262/abs.js", "--class", "spec-bug", "--reason", "x").err())
        .contains("no such divergence");
    String cluster = triage("clusters").out().lines().toList().get(1).substring(0, 8);
    Invocation added =
        triage("add", "--cluster", cluster, "--class", "harness-error", "--reason", "It is false");
    assertThat(added.exitCode()).as(added.err()).isZero();
    assertThat(triage("clusters").out()).doesNotContain(cluster);
    triage("withdraw", added.out().substring("Note ".length(), "Note ".length() + 8));
    assertThat(triage("clusters").out()).contains(cluster);

    triage("add", "test262/f*.js", "--class", "harness-error", "--reason", "It is false");
    assertThat(run().exitCode()).isZero();
    assertThat(Files.readString(project.results("out")))
        .contains("\"class\":\"harness-error\"", "\"reason\":\"It is false\"");

    project.test("false.js", "es5id: 8.3", "null.x");
    Invocation changed = run();
    assertThat(changed.exitCode()).isEqualTo(ExitCode.FINDING);
    assertThat(changed.err()).contains("test262/f*.js on mine) has lapsed");
    assertThat(triage("list", "--stale").exitCode()).isEqualTo(ExitCode.FINDING);
  }
}
