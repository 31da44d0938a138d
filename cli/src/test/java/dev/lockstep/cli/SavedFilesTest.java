package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as Windows saves them, and files past a limit, given to the commands. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A.JS  | print((function () {~}).toString().length) | 15
      A.MJS | print(this, await "é")                     | undefined é
      A.JS  | print("\\ud800😀")                         | \\ud800😀
      """)
  void aProgramRunsAsItWasMeant(String name, String code, String output) throws IOException {
    Path file = saved(name, "#!/usr/bin/env lockstep\n" + code.replace('~', '\n'));
    assertThat(Invocation.of("exec", file)).isEqualTo(new Invocation(0, output + "\n", ""));
  }

  @Test
  void soDoACoreTermAndModels() throws IOException {
    String core = Invocation.of("desugar", saved("a.js", "print(a, b)")).out();
    Invocation run =
        Invocation.of(
            "exec",
            saved("A.CORE", "#!/usr/bin/env lockstep\n" + core.replace("  ", "\u00a0")),
            "--model",
            saved("A.JS", "var a = 'é'"),
            "--model",
            saved("B.YML", "title: B\nclause: sec-global-object\npatch: globalThis.b = 2"));
    assertThat(run).isEqualTo(new Invocation(0, "é 2\n", ""));
  }

  @Test
  void aPreludeMayHaveAShebang() throws IOException {
    saved("prelude.js", "#!/bin/sh\nvar a = 'é';");
    Path config = saved("c.yaml", "engines:\n  old: {type: nashorn, prelude: prelude.js}");
    assertThat(Invocation.of("eval", "a", "--engine", "old", "--config", config).out())
        .contains("\"é\"");
  }

  @Test
  void execKeepsImportsBelowTheRootThatItIsGiven() throws IOException {
    saved("outside.js", "print('read')");
    Path file = saved("inner/a.mjs", "import '../outside.js'");
    Invocation refused = Invocation.of("exec", file);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("--import-root");
    assertThat(Invocation.of("exec", file, "--import-root", folder).out()).isEqualTo("read\n");
  }

  @ParameterizedTest
  @CsvSource({
    "'a:\u00a0b\nc: d', 1, no-break spaces",
    "[, 200000, nested too deeply",
    "'a: \"\\UFFFFFFFF\"', 1, names no character"
  })
  void aConfigurationThatIsNoYamlIsRefusedWithItsCause(String text, int times, String cause)
      throws IOException {
    Invocation run = Invocation.of("engines", "--config", saved("c.yaml", text.repeat(times)));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("c.yaml", cause).hasLineCount(1);
  }

  private Path saved(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace("\n", "\r\n"), UTF_16);
  }
}
