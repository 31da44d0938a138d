package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandboxCommandTest {
  @TempDir Path folder;

  @Test
  void namesThePlaceOfAFaultAndAcceptsItsOwnRewriting() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.js"), "var k = 'cookie';\r\nprint(this[k]);\r\n");
    assertThat(Invocation.of("sandbox", file, "--forbid", "cookie"))
        .isEqualTo(new Invocation(1, file + ":2:12: this key may be cookie\n", ""));
    Invocation rewriting = Invocation.of("sandbox", file, "--forbid", "cookie", "--rewrite");
    assertThat(rewriting.out()).containsPattern("\nprint\\(this\\[safeKey_\\w+\\(k\\)]\\);\n\\z");
    Files.writeString(file, rewriting.out());
    assertThat(Invocation.of("sandbox", file, "--forbid", "cookie"))
        .isEqualTo(new Invocation(0, file + " cannot read cookie.\n", ""));
  }

  @Test
  void saysAtOnceThatAVerdictHasACondition() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.js"), "(k) => typeof k === 'string' && k !== 'cookie' && o[k]");
    Invocation result = Invocation.of("sandbox", file, "--forbid", "cookie");
    assertThat(result.exitCode()).isZero();
    assertThat(result.out())
        .startsWith(file + " cannot read cookie, on one condition.\n" + file + ":1:53: ");
  }

  @Test
  void printsNoScriptThatGuardsLeaveUnsafe() throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "a[b];\nwith (a) c;");
    Invocation result = Invocation.of("sandbox", file, "--forbid", "cookie", "--rewrite");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith(file + ":2:1: with can make");
  }

  @Test
  void refusesWhatIsNoScript() throws IOException {
    for (Path file :
        List.of(
            Files.writeString(folder.resolve("a.js"), "a b"),
            Files.writeString(folder.resolve("a.mjs"), ""),
            folder.resolve("absent.js"))) {
      Invocation result = Invocation.of("sandbox", file, "--forbid", "cookie");
      assertThat(result.exitCode()).isEqualTo(2);
      assertThat(result.err()).contains(file.getFileName().toString());
    }
  }
}
