package dev.lockstep.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.interpreter.inspect.Instruments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The machine, the stepper, and the stepper that collects and renames all give one result. */
class MetatheoryTest {
  private static final Interpreter MACHINE = Interpreter.builder().build();
  private static final Interpreter STEPPER =
      Interpreter.builder().strategy(Interpreter.Strategy.STEPPER).build();

  private static final List<String> STATEMENTS =
      List.of(
          "A = {next: B, n: count++}",
          "A = [B, C]; A.n = count++",
          "A.next = B",
          "A = (function (x) { 'use strict'; return ((y) => y)({n: x.n}) })(B)",
          "A = A.next ?? C",
          "{ const held = B; later.push(() => held.n) }",
          "A = (function (x) { arguments[0] = B; return x })(C)",
          "try { throw B } catch (e) { A = e } finally { C = {n: count++} }",
          "map.set(count, B); B = {n: count++}",
          "{ const g = (function* (x) { yield 0; yield x })(B); g.next(); later.push(() => g.next().value.n) }",
          "Promise.resolve(B).then((x) => print(x.n)); B = {n: count++}",
          "later.push(function (x) { return x.n + this.n }.bind(A, B))",
          "A = [B, C].map((x) => ({n: x.n, next: x}))[1]",
          "A = new (class { #x = B; get next() { return this.#x } n = count++ })()");

  @Test
  void onGeneratedTerms() {
    var instruments = new Instruments().checking(11);
    Interpreter checked = Interpreter.builder().build(instruments);
    var terms = new TermGenerator(new Random(1));
    var results = new HashSet<String>();
    for (int count = 0; count < 100; count++) {
      String term = terms.next();
      results.add(agreed(checked, term, interpreter -> interpreter.core("t.core", term)));
    }
    assertThat(results).hasSizeGreaterThan(30);
    assertCollected(instruments);
  }

  @Test
  void onGeneratedPrograms() {
    var instruments = new Instruments().checking(500);
    Interpreter checked = Interpreter.builder().build(instruments);
    var random = new Random(2);
    for (int count = 0; count < 12; count++) {
      var text =
          new StringBuilder(
              "(function () { let count = 3, a = {n: 0}, b = {n: 1}, c = {n: 2}, later = [], map = new Map();\n");
      for (int line = 0; line < 12; line++) {
        String statement = STATEMENTS.get(random.nextInt(STATEMENTS.size()));
        for (String hole : List.of("A", "B", "C")) {
          statement = statement.replace(hole, Character.toString('a' + random.nextInt(3)));
        }
        text.append(statement).append(";\n");
      }
      String source =
          text
              + "for (const f of later) print(f()); for (const x of [a, b, c, ...map.values()]) print(x.n) })()";
      assertThat(agreed(checked, source, interpreter -> interpreter.script("t.js", source)))
          .doesNotContain("Uncaught");
    }
    assertCollected(instruments);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "language/eval-kinds",
        "control/changing-collections",
        "control/promise-job-order",
        "control/closing-iterators"
      })
  void onProgramsThatUseTheLibrary(String name) throws IOException {
    Path folder = Path.of("src/test/programs");
    Interpreter checked = Interpreter.builder().build(new Instruments().checking(500));
    assertThat(
            Outcome.of(
                checked, checked.script(name, Files.readString(folder.resolve(name + ".js")))))
        .isEqualTo(Files.readString(folder.resolve(name + ".out")));
  }

  private static String agreed(
      Interpreter checked, String text, Function<Interpreter, Script> script) {
    String expected = Outcome.of(MACHINE, script.apply(MACHINE));
    assertThat(expected).as(text).doesNotContain("Stuck");
    assertThat(Outcome.of(STEPPER, script.apply(STEPPER))).as(text).isEqualTo(expected);
    assertThat(Outcome.of(checked, script.apply(checked))).as(text).isEqualTo(expected);
    return expected;
  }

  private static void assertCollected(Instruments instruments) {
    assertThat(instruments.checkSummary().orElseThrow())
        .containsPattern("freed [1-9].* renamed [1-9]");
  }
}
