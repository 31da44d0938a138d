package dev.lockstep.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.interpreter.check.Remark;
import dev.lockstep.interpreter.check.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SandboxTest {
  private static final Sandbox SANDBOX = new Sandbox("secret");
  private static final Interpreter MONITORED =
      Interpreter.builder()
          .model(Model.parse("monitor.js", resource("monitor.js")))
          .stepLimit(20_000)
          .build();

  private static final String LOOKUP_JS =
      """
      lookupJS = function(obj, field) {
        if (field === "XMLHttpRequest") { return undefined }
        else { return obj[field] } }
      """;
  private static final String SAFE_LOOKUP =
      """
      safeLookup = function(obj, field) {
        if (field === "XMLHttpRequest") { return undefined }
        else if (typeof field === "string") { return obj[field] }
        else { return undefined } }
      """;

  @Test
  void rejectsThePapersLookupJsAtItsKey() {
    assertThat(new Sandbox("XMLHttpRequest").check("t.js", LOOKUP_JS).faults())
        .containsExactly(
            new Remark(3, 21, "this key may be an object that converts to XMLHttpRequest"));
  }

  @Test
  void acceptsThePapersSafeLookupForItsOwnNameAndStatesTheCondition() {
    Sandbox.Verdict verdict = new Sandbox("XMLHttpRequest").check("t.js", SAFE_LOOKUP);
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.conditions()).extracting(Remark::line).containsExactly(3);
    assertThat(SANDBOX.check("t.js", SAFE_LOOKUP).faults()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource
  void attacks(String source) {
    assertThat(run(source)).contains("LEAK");
    assertThat(SANDBOX.check("t.js", source).faults()).isNotEmpty();
    String guarded = SANDBOX.rewrite("t.js", source);
    if (isSafe(SANDBOX, guarded)) {
      assertThat(run(guarded)).doesNotContain("LEAK");
    }
  }

  static Stream<String> attacks() {
    return scripts("attacks.txt");
  }

  @ParameterizedTest
  @MethodSource
  void safeScripts(String source) {
    assertThat(SANDBOX.check("t.js", source)).isEqualTo(new Sandbox.Verdict(List.of(), List.of()));
    assertThat(run(source)).doesNotContain("LEAK", "Uncaught");
    assertThat(SANDBOX.rewrite("t.js", source)).isEqualTo(source);
  }

  static Stream<String> safeScripts() {
    return scripts("safe.txt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          undefined | (function () { var k; box[k] })()  | (function () { var k = 1; box[k] })()
          NaN       | (function (k) { box[+k] })()       | box[1]
          null      | box[null]                          | box.a
          1         | box[2 - 1]                         | box[2]
          valueOf   | box + 1                            | var sum = 1 + 1; box.a
          Object    | Object.keys(box)                   | box.keys
          """)
  void otherValuesSpellSomeNames(String name, String unsafe, String safe) {
    assertThat(isSafe(new Sandbox(name), unsafe)).isFalse();
    assertThat(isSafe(new Sandbox(name), safe)).isTrue();
  }

  @Test
  void aRewrittenScriptBehavesAsBeforeWithoutTheSecret() {
    String source =
        """
        "use strict"
        var safeKey = "a", m = "m", o = { a: 1, m() { return this.a }, __proto__: box };
        o[safeKey]++;
        var { [safeKey]: a } = o;
        print(o[m](), o?.[0, safeKey], a, (function () { return this })(), o[Symbol.iterator]);
        print(o.secret, o?.secret, o["secret"], o[o[m] && ["secret"]], globalThis["ev" + "al"]);
        """;
    String guarded = SANDBOX.rewrite("t.js", source);
    assertThat(isSafe(SANDBOX, guarded)).isTrue();
    assertThat(run(guarded))
        .isEqualTo(
            "2 2 2 undefined undefined\nundefined undefined undefined undefined undefined\n");
  }

  @Test
  void rewrittenScriptsCanShareARealm() {
    try (Session session = MONITORED.open(line -> {})) {
      for (String source : List.of("var k = 'a'; box[k]", "var j = 'b'; box[j]")) {
        assertThat(session.run(MONITORED.script("t.js", SANDBOX.rewrite("t.js", source))))
            .isInstanceOf(Ending.Completed.class);
      }
    }
  }

  @Test
  void theConditionOfASafeLookupIsNeededAndRewritingLiftsIt() {
    String source =
        SAFE_LOOKUP.replace("XMLHttpRequest", "secret") + "safeLookup(this, 'eval')('box.secret')";
    assertThat(SANDBOX.check("t.js", source).conditions()).hasSize(1);
    assertThat(run(source)).contains("LEAK");
    String guarded = SANDBOX.rewrite("t.js", source);
    assertThat(isSafe(SANDBOX, guarded)).isTrue();
    assertThat(run(guarded)).doesNotContain("LEAK");
  }

  /** A built-in that is added later and reads by name fails here until it is listed as a route. */
  @Test
  void noBuiltInOffTheRoutesReadsTheSecret() {
    assertThat(sweep(Sandbox.routes())).matches("\\d{3,} functions\n");
    assertThat(sweep(Sandbox.routes().stream().filter(name -> !name.equals("JSON")).toList()))
        .contains("LEAK");
  }

  private static String sweep(List<String> routes) {
    String source =
        resource("monitor.js")
            + "const routes = '"
            + String.join(" ", routes)
            + "'.split(' ');"
            + resource("sweep.js");
    return Outcome.of(Interpreter.builder(), source);
  }

  @Test
  void noGeneratedScriptThatIsAcceptedLeaks() {
    var random = new Random(7);
    int accepted = 0;
    int caught = 0;
    for (int count = 0; count < 300; count++) {
      String source =
          "function f(k, j) { if (!(%s)) return; out: { %s } box[k] } for (var x of %3$s) for (var y of %3$s) f(x, y)"
              .formatted(
                  test(random),
                  statement(random, random.nextInt(3)),
                  "['a', 'secret', ['secret']]");
      boolean leaks = run(source).contains("LEAK");
      boolean safe = SANDBOX.check("t.js", source).faults().isEmpty();
      assertThat(safe && leaks).as(source).isFalse();
      accepted += safe ? 1 : 0;
      caught += leaks ? 1 : 0;
    }
    assertThat(accepted).isGreaterThan(15);
    assertThat(caught).isGreaterThan(15);
  }

  private static String statement(Random random, int depth) {
    if (depth == 0) {
      return pick(
          random,
          "box[k]",
          "box[k]",
          "k = j",
          "k = 'a'",
          "k = +j",
          "k += ''",
          "break out",
          "arguments[0] = j",
          "(() => k = j)()");
    }
    String test = test(random);
    String first = statement(random, depth - 1);
    String second = statement(random, random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> "if (%s) { %s } else { %s }".formatted(test, first, second);
      case 1 -> "if (%s) { %s; %s }".formatted(test, first, second);
      case 2 -> "if (!(%s)) return; %s".formatted(test, first);
      case 3 -> "for (let i = 0; i < 2; i++) { %s; %s }".formatted(first, second);
      case 4 -> "try { %s } finally { %s }".formatted(first, second);
      default -> "try { %s; j.x.y; k = 'a' } catch (e) { %s }".formatted(first, second);
    };
  }

  private static String test(Random random) {
    return pick(
        random,
        "typeof k === 'string' && k !== 'secret'",
        "!(typeof k != 'string' || 'secret' === k)",
        "typeof k === 'number'",
        "k !== 'secret'",
        "typeof j === 'string'");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static boolean isSafe(Sandbox sandbox, String source) {
    Sandbox.Verdict verdict = sandbox.check("t.js", source);
    return verdict.faults().isEmpty() && verdict.conditions().isEmpty();
  }

  private static String run(String source) {
    return Outcome.of(MONITORED, MONITORED.script("t.js", source));
  }

  private static Stream<String> scripts(String file) {
    return resource(file).lines().filter(line -> !line.startsWith("#"));
  }

  private static String resource(String file) {
    try (InputStream in =
        requireNonNull(SandboxTest.class.getResourceAsStream("sandbox/" + file))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
