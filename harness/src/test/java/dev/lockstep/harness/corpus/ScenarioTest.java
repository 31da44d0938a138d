package dev.lockstep.harness.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.result.Outcome;
import dev.lockstep.harness.result.Phase;
import dev.lockstep.harness.result.TestInfo;
import dev.lockstep.harness.result.ThrownError;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioTest {
  private static final ThrownError ERROR = new ThrownError(Phase.RUNTIME, "TypeError", "no\nmore");
  private static final Termination COMPLETED = new Termination.Completed(null);
  private static final Termination THREW = new Termination.Threw(ERROR);

  static Stream<Arguments> plainPrograms() {
    var lines = new Expectation.Output("a\nb\n");
    return Stream.of(
        arguments(new Expectation.None(), "", THREW, "ran"),
        arguments(lines, "a\r\nb\n", COMPLETED, "pass"),
        arguments(lines, "a\nb \n", COMPLETED, "fail: line 2: expected \"b\", got \"b \""),
        arguments(
            lines, "a\n", COMPLETED, "fail: line 2: expected \"b\", got the end of the output"),
        arguments(
            lines, "a\nb\n\n", COMPLETED, "fail: line 3: expected the end of the output, got \"\""),
        arguments(lines, "a\nb\n", THREW, "fail: TypeError: no"));
  }

  static Stream<Arguments> test262() {
    var async = new Expectation.Async();
    String done = "Test262:AsyncTestComplete\n";
    var early = new Expectation.Negative(Phase.PARSE, "TypeError");
    return Stream.of(
        arguments(new Expectation.Completes(), "noise\n", COMPLETED, "pass"),
        arguments(new Expectation.Completes(), "", THREW, "fail: TypeError: no"),
        arguments(new Expectation.Negative(Phase.RUNTIME, "TypeError"), "", THREW, "pass"),
        arguments(
            new Expectation.Negative(Phase.RUNTIME, "Error"),
            "",
            THREW,
            "fail: expected Error at runtime, got TypeError at runtime"),
        arguments(early, "", THREW, "fail: expected TypeError at parse, got TypeError at runtime"),
        arguments(early, "", COMPLETED, "fail: expected TypeError at parse, got no error"),
        arguments(async, done, COMPLETED, "pass"),
        arguments(async, done, THREW, "fail: TypeError: no"),
        arguments(async, done + "Test262:AsyncTestFailure:late\n", COMPLETED, "fail: late"),
        arguments(async, "", COMPLETED, "fail: the async test never called $DONE"));
  }

  static Stream<Arguments> mozilla() {
    var positive = new Expectation.Mozilla(false);
    var negative = new Expectation.Mozilla(true);
    return Stream.of(
        arguments(positive, " PASSED! a\n", COMPLETED, "pass"),
        arguments(positive, " PASSED! a\n FAILED! b\n", COMPLETED, "fail: FAILED! b"),
        arguments(positive, "", THREW, "fail: TypeError: no"),
        arguments(negative, "", THREW, "pass"),
        arguments(negative, "FAILED! b\n", THREW, "fail: FAILED! b"),
        arguments(negative, "", COMPLETED, "fail: expected an error, got none"));
  }

  /** None of these may pass for the error that a negative test expects. */
  static Stream<Arguments> unfinished() {
    var negative = new Expectation.Negative(Phase.RUNTIME, "TypeError");
    return Stream.of(
            arguments(new Termination.TimedOut(), "timeout: ran out of time"),
            arguments(new Termination.OutOfSteps(), "timeout: ran out of steps"),
            arguments(new Termination.Crashed("signal 11"), "crash: signal 11"),
            arguments(new Termination.Stuck("no rule"), "crash: stuck: no rule"),
            arguments(new Termination.Unsupported("modules"), "unsupported: modules"),
            arguments(new Termination.WorkerFailed("garbled"), "error: garbled"),
            arguments(
                new Termination.IncludeFailed("sta.js", ERROR), "fail: sta.js threw TypeError: no"),
            arguments(
                new Termination.IncludeFailed("mine.js", ERROR),
                "error: mine.js threw TypeError: no"))
        .map(row -> arguments(negative, "", row.get()[0], row.get()[1]));
  }

  @ParameterizedTest
  @MethodSource({"plainPrograms", "test262", "mozilla", "unfinished"})
  void judges(Expectation expectation, String output, Termination end, String verdict) {
    Program program = Program.script("a.js", "").withIncludes(List.of(new Source("sta.js", "")));
    Outcome outcome =
        new Scenario(Scenario.DEFAULT, program, TestInfo.NONE, Scenario.Needs.NOTHING, expectation)
            .judge(new Execution(output, end, Duration.ZERO, List.of()));

    assertThat(outcome.status().label() + (outcome.detail() == null ? "" : ": " + outcome.detail()))
        .isEqualTo(verdict);
    assertThat(outcome.output()).isEqualTo(output);
  }
}
