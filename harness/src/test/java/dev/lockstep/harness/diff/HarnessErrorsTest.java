package dev.lockstep.harness.diff;

import static dev.lockstep.harness.diff.FakeEngine.always;
import static dev.lockstep.harness.diff.FakeEngine.ends;
import static dev.lockstep.harness.diff.FakeEngine.prints;
import static dev.lockstep.harness.diff.FakeEngine.raises;
import static dev.lockstep.harness.result.Phase.PARSE;
import static dev.lockstep.harness.result.Phase.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.HostFunction;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.result.Status;
import dev.lockstep.harness.result.ThrownError;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessErrorsTest {
  private static final Execution PASS = prints("");
  private static final Execution FAIL = raises(RUNTIME, "Test262Error", "");
  private static final Execution TIMEOUT = ends(new Termination.TimedOut());

  @TempDir Path folder;

  @Test
  void aBrokenWorkerBlamesNoEngine() {
    assertThat(
            Hearing.ofTest262(folder, "")
                .verdicts(
                    always("reference", PASS),
                    always("a", ends(new Termination.WorkerFailed("spoke nonsense")))))
        .containsExactly("launch proven [a]");
  }

  @Test
  void aMissingHostFunctionIsNamedAndTheTestIsNotRun() {
    var engine = always("a", FAIL).without(HostFunction.CREATE_REALM);

    ScenarioResult result =
        Hearing.ofTest262(folder, "$262.createRealm();").result(always("reference", PASS), engine);

    assertThat(Hearing.verdicts(result)).containsExactly("host proven [a]");
    assertThat(result.divergences().getFirst().cause()).isEqualTo("needs $262.createRealm");
    assertThat(engine.runs).hasValue(0);
  }

  @Test
  void anIncludeIsAtFaultOnlyIfItFailsEverywhere() {
    Execution failed =
        ends(new Termination.IncludeFailed("sta.js", new ThrownError(PARSE, "SyntaxError", "")));

    assertThat(
            Hearing.ofTest262(folder, "")
                .verdicts(always("reference", failed), always("a", failed)))
        .containsExactly("test likely [reference, a]");
    assertThat(
            Hearing.ofTest262(folder, "").verdicts(always("reference", PASS), always("a", failed)))
        .containsExactly("wrong-result likely [a]");
  }

  @Test
  void aResultThatOnlyTheUsedWorkerGivesIsAnIsolationErrorAndIsReplaced() {
    var engine = new FakeEngine("a", (program, worker, run) -> worker == 0 ? FAIL : PASS);

    ScenarioResult result = Hearing.ofTest262(folder, "").result(always("reference", PASS), engine);

    assertThat(Hearing.verdicts(result)).containsExactly("isolation proven [a]");
    assertThat(result.outcomes().get("a").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aFailureThatNoWorkerRepeatsIsFlaky() {
    var engine = new FakeEngine("a", (program, worker, run) -> run == 0 ? FAIL : PASS);

    assertThat(Hearing.ofTest262(folder, "").verdicts(always("reference", PASS), engine))
        .containsExactly("flaky proven [a]");
  }

  @Test
  void aCrashThatNoFreshWorkerRepeatsBlamesNoEngine() {
    var engine =
        new FakeEngine(
            "a",
            (program, worker, run) -> run == 0 ? ends(new Termination.Crashed("killed")) : PASS);

    assertThat(Hearing.ofTest262(folder, "").verdicts(always("reference", PASS), engine))
        .containsExactly("isolation likely [a]");
  }

  @Test
  void aResultThatComesAndGoesIsFlaky() {
    var engine = new FakeEngine("a", (program, worker, run) -> run % 5 == 0 ? FAIL : PASS);

    assertThat(Hearing.ofTest262(folder, "").verdicts(always("reference", PASS), engine))
        .containsExactly("flaky proven [a]");
  }

  @Test
  void aFlakyEngineLosesItsVote() {
    var flaky = new FakeEngine("reference", (program, worker, run) -> prints(run + "\n"));

    assertThat(
            Hearing.ofProgram(folder, "")
                .verdicts(flaky, always("a", prints("x\n")), always("b", prints("x\n"))))
        .containsExactly("flaky proven [reference]");
  }

  @Test
  void aTimeoutThatDoesNotRecurIsNoHang() {
    var engine = new FakeEngine("a", (program, worker, run) -> run == 0 ? TIMEOUT : PASS);

    assertThat(Hearing.ofTest262(folder, "").verdicts(always("reference", PASS), engine))
        .containsExactly("flaky proven [a]");
    assertThat(engine.runs).hasValue(2);
  }

  @Test
  void aTestThatEndsNowhereIsTheTestsFault() {
    assertThat(
            Hearing.ofProgram(folder, "")
                .verdicts(
                    always("reference", TIMEOUT),
                    always("a", ends(new Termination.Crashed("out of memory")))))
        .containsExactly("test likely [reference, a]");
  }
}
