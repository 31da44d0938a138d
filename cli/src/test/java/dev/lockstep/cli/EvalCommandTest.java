package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  @TempDir Path folder;

  @Test
  void groupsEqualAnswersAndKeepsControlCharactersFromTheTerminal() throws IOException {
    Files.writeString(folder.resolve("broken.js"), "Math.abs = function (x) { return x; };");
    Path config =
        Files.writeString(
            folder.resolve("lockstep.yaml"),
            "engines: {broken: {type: rhino, prelude: broken.js}}");

    Invocation eval =
        Invocation.of(
            "eval",
            "-print('\\x1b[2J') || Math.abs(-2)",
            "--engine",
            "nashorn,rhino,broken",
            "--config",
            config);

    assertThat(eval.exitCode()).isZero();
    assertThat(eval.out().lines())
        .containsExactly(
            "nashorn, rhino:", "  \\u001b[2J", "  2", "broken:", "  \\u001b[2J", "  -2");
  }

  @Test
  void errorsWithOtherMessagesAreOneAnswerAndNoFailure() {
    Invocation eval = Invocation.of("eval", "null.x", "--engine", "nashorn,rhino");

    assertThat(eval.exitCode()).isZero();
    assertThat(eval.out())
        .startsWith("nashorn, rhino:")
        .contains("Uncaught TypeError")
        .hasLineCount(2);
  }
}
