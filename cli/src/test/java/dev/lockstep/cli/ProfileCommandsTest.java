package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileCommandsTest {
  private static final Path WITNESSES = Path.of("../corpora/ses-light");

  @TempDir Path folder;

  @Test
  void execTakesAProfile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "NaN = 1; print(NaN)");
    assertThat(Invocation.of("exec", "--profile", "es3", file))
        .isEqualTo(new Invocation(0, "1\n", ""));
  }

  @Test
  void execChecksOnlyTheStepper() throws IOException {
    Path file = Files.writeString(folder.resolve("a.core"), "(if true 1 x)");
    assertThat(Invocation.of("exec", "--check", file).exitCode()).isEqualTo(2);
    assertThat(Invocation.of("exec", "--evaluator", "stepper", file).exitCode()).isZero();
    Invocation checked = Invocation.of("exec", "--evaluator", "stepper", "--check", file);
    assertThat(checked.exitCode()).isEqualTo(3);
    assertThat(checked.err()).contains("steps checked", "a check failed: preservation");
  }

  @Test
  void subsetNamesThePlaceAndTheRule() throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "y = 1;\ny = f(g());");
    Invocation result = Invocation.of("subset", file);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).startsWith(file + ":2:7: simple-operands: ");
  }

  @Test
  void theDiffEngineReportsEachPublishedMistakeAsASpecBug() throws IOException {
    Invocation run =
        Invocation.of(
            "run",
            WITNESSES,
            "--profile",
            "ses-light-published",
            "--engine",
            "reference,rhino",
            "--timeout",
            60,
            "--no-history",
            "--out",
            folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("results.jsonl")))
        .hasSizeGreaterThan(10)
        .allMatch(line -> line.contains("\"spec-bug\""));
  }
}
