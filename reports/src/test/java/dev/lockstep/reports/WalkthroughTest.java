package dev.lockstep.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.interpreter.inspect.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class WalkthroughTest {
  @Test
  void stepsOverHelpersAndIntoWhatTheyCallBack() {
    Program program =
        Program.script("test.js", "check(function () { return -'1'; });\n+'2';")
            .withIncludes(List.of(new Source("helper.js", "function check(f) { ~1; f(); ~2; }")));

    Walkthrough walkthrough = Walkthrough.of(program);

    assertThat(walkthrough.steps())
        .map(Step::subject)
        .containsSubsequence("Negate(\"1\")", "ToNumber(\"2\")")
        .noneMatch(subject -> subject.contains("BitwiseNot"));
    assertThat(walkthrough.steps())
        .filteredOn(step -> step.line() > 0)
        .allMatch(step -> walkthrough.core().contains("(at " + step.line() + ":" + step.column()));
  }
}
