package dev.lockstep.harness.diff;

import static dev.lockstep.harness.diff.FakeEngine.always;
import static dev.lockstep.harness.diff.FakeEngine.prints;
import static dev.lockstep.harness.diff.FakeEngine.raises;
import static dev.lockstep.harness.result.Phase.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.result.ScenarioResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermittedResultsTest {
  private static final Map<String, String> ABOVE = Map.of("math-precision", "above");

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fixed 0.6 | permitted proven [a]
      fixed 0.7 | permitted likely [a]
      wrong 0.6 | wrong-result unsure [a]
      wrong 0.5 | wrong-result unsure [a]
      fixed     | wrong-result unsure [a]
      """)
  void aChoiceExcusesOnlyTheLinesThatItChanges(String lines, String expected) {
    var hearing =
        Hearing.ofProgram(folder, "")
            .replaying(choices -> prints(choices.equals(ABOVE) ? "fixed\n0.6\n" : "fixed\n0.4\n"));

    assertThat(
            hearing.verdicts(
                reference(prints("fixed\n0.5\n")),
                always("a", prints(lines.replace(' ', '\n') + "\n"))))
        .containsExactly(expected);
  }

  @Test
  void aChoicePointThatChangesNothingExcusesNothing() {
    var hearing = Hearing.ofProgram(folder, "").replaying(choices -> prints("1\n"));

    assertThat(hearing.verdicts(reference(prints("1\n")), always("a", prints("2\n"))))
        .containsExactly("wrong-result unsure [a]");
  }

  @Test
  void enginesThatAgreeOnAPermittedResultDoNotOutvoteTheReference() {
    var hearing =
        Hearing.ofProgram(folder, "")
            .replaying(choices -> prints(choices.equals(ABOVE) ? "2\n" : "0\n"));

    ScenarioResult result =
        hearing.result(
            reference(prints("1\n")), always("a", prints("2\n")), always("b", prints("2\n")));

    assertThat(Hearing.verdicts(result)).containsExactly("permitted proven [a, b]");
    assertThat(result.divergences().getFirst().evidence())
        .contains("sec-function-properties-of-the-math-object", "\"above\"");
  }

  @Test
  void aFailedTestIsExcusedAsFarAsItFailsLikeAReplay() {
    var hearing =
        Hearing.ofTest262(folder, "")
            .replaying(choices -> raises(RUNTIME, "Test262Error", "sine was «0.6»"));

    assertThat(
            hearing.verdicts(
                reference(prints("")),
                always("a", raises(RUNTIME, "Test262Error", "sine was «0.6»")),
                always("b", raises(RUNTIME, "Test262Error", "sine was «0.7»")),
                always("c", raises(RUNTIME, "Test262Error", "sine has no name")),
                always("d", raises(RUNTIME, "TypeError", "no sine"))))
        .containsExactly(
            "permitted proven [a]",
            "permitted likely [b]",
            "permitted unsure [c]",
            "wrong-result likely [d]");
  }

  @Test
  void aReferenceThatMissesTheExpectationByItsChoiceIsNoSpecBug() {
    var hearing = Hearing.ofTest262(folder, "").replaying(choices -> prints(""));

    assertThat(
            hearing.verdicts(
                reference(raises(RUNTIME, "Test262Error", "")), always("a", prints(""))))
        .containsExactly("permitted proven [reference]");
  }

  private static Engine reference(Execution answer) {
    return always(
        "reference",
        new Execution(
            answer.output(), answer.termination(), Duration.ZERO, List.of("math-precision")));
  }
}
