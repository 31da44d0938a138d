package dev.lockstep.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.interpreter.syntax.tree.Program;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
  private static final long LARGE_STACK = 64L << 20;
  private static final long SMALL_STACK = 160L << 10;
  private static final int FAR_TOO_DEEP = 20 * Parser.MAX_NESTING;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[",
        "{",
        "a = {a:",
        "!",
        "new ",
        "a(",
        "a[",
        "`${",
        "a => ",
        "a ? ",
        "if (a) ",
        "for (;;) ",
        "function f() {",
        "(class extends ",
        "class A { static {",
        "import("
      })
  void nestingBeyondTheLimitIsAnEarlyError(String opener) {
    assertThatThrownBy(() -> parseWithStack(LARGE_STACK, opener.repeat(FAR_TOO_DEEP)))
        .cause()
        .isInstanceOf(EarlyError.class)
        .hasMessageContaining("more than " + Parser.MAX_NESTING + " levels");
  }

  @Test
  void nestingUpToTheLimitParses() throws Exception {
    String source = "{".repeat(Parser.MAX_NESTING) + "}".repeat(Parser.MAX_NESTING);

    assertThat(parseWithStack(LARGE_STACK, source).body()).hasSize(1);
  }

  @Test
  void aSmallStackAlsoGivesAnEarlyError() {
    assertThatThrownBy(() -> parseWithStack(SMALL_STACK, "(".repeat(FAR_TOO_DEEP)))
        .cause()
        .isInstanceOf(EarlyError.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a + ", "a ** ", "a = ", "a, ", "a ? b : ", "a().", "if (a) b; else "})
  void chainsAreNotNesting(String link) throws Exception {
    assertThat(parseWithStack(LARGE_STACK, link.repeat(FAR_TOO_DEEP) + "z").body()).hasSize(1);
  }

  private static Program parseWithStack(long bytes, String source) throws Exception {
    var parse = new FutureTask<>(() -> Parser.parseScript(source));
    new Thread(null, parse, "parser", bytes).start();
    return parse.get();
  }
}
