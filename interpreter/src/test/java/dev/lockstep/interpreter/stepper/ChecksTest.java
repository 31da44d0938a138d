package dev.lockstep.interpreter.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.interpreter.core.CoreParser;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.prelude.Prelude;
import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.ListValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check catches a fault that is planted for it. */
class ChecksTest {
  private static final String CAPTURES = "(let ((f (let ((x 1)) (lambda () x)))) (apply f))";
  private static final String ALIASES =
      "(let ((x 1) (cells (%list (cell-of x)))) (alias ((y (%at cells 0))) (assign y 2)) x)";

  private final Agent agent = new Agent();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (if true 1 x)                                 | preservation fails, since the variable x
          (if true 1 (break out 2))                     | preservation fails, since no label out
          (invoke null null undefined (%list (%list)))  | preservation fails, since the program would get
          (if 0 1 2)                                    | progress fails, since no rule applies to the value 0
          (field 1 name)                                | progress fails, since no rule applies to Field[1]
          """)
  void aBadTerm(String term, String message) {
    assertThatThrownBy(() -> run(term, Premise.ALL, Reachability.LEAVES))
        .hasMessageStartingWith(message);
  }

  @Test
  void twoRulesThatOverlap() {
    var premises = new ArrayList<>(Premise.ALL);
    premises.add(
        new Premise(
            Rule.IF_TRUE,
            (focus, frame) -> focus instanceof Focus.Returning && frame instanceof Frame.InTest));
    assertThatThrownBy(() -> run("(if false 1 2)", premises, Reachability.LEAVES))
        .hasMessageStartingWith("determinism fails, since [IF_FALSE, IF_TRUE] apply");
  }

  @Test
  void aStepperThatAppliesAnotherRule() {
    List<Premise> premises =
        Premise.ALL.stream()
            .map(
                each ->
                    each.rule() == Rule.IF_TRUE ? new Premise(Rule.IF_FALSE, each.holds()) : each)
            .toList();
    assertThatThrownBy(() -> run("(if true 1 2)", premises, Reachability.LEAVES))
        .hasMessage("the stepper applied IF_TRUE where only IF_FALSE applies");
  }

  @Test
  void aCollectorThatOverlooksWhatClosuresCapture() {
    assertThat(run(CAPTURES, Premise.ALL, Reachability.LEAVES)).isEqualTo("1");
    assertThatThrownBy(() -> run(CAPTURES, Premise.ALL, overlooking(Closure.class)))
        .hasMessageContaining("not allocated");
  }

  @Test
  void aRenamingThatOverlooksAnAlias() {
    assertThat(run(ALIASES, Premise.ALL, Reachability.LEAVES)).isEqualTo("2");
    assertThatThrownBy(() -> run(ALIASES, Premise.ALL, overlooking(ListValue.class)))
        .hasMessageContaining("not allocated");
  }

  private static List<Class<?>> overlooking(Class<?> type) {
    return Stream.concat(Reachability.LEAVES.stream(), Stream.of(type)).toList();
  }

  private String run(String term, List<Premise> premises, List<Class<?>> leaves) {
    var checks = new Checks(agent, 1, premises, leaves);
    Stepper stepper = new Stepper(agent, Prelude.standard(), rule -> {}).checkedBy(checks);
    return checks
        .collecting(stepper.close(new Term.Lambda(List.of(), CoreParser.parseTerm(term))))
        .toString();
  }
}
