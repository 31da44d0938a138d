package dev.lockstep.interpreter.prelude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.interpreter.core.CoreParser;
import dev.lockstep.interpreter.core.Definitions;
import dev.lockstep.interpreter.runtime.Op;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreludeTest {
  @Test
  void everyCallMatchesADefinition() {
    assertThat(Prelude.standard().faults()).isEmpty();
  }

  @Test
  void definesEveryOperationThatJavaCodeNames() {
    assertThat(Prelude.standard().definitions())
        .extracting(Definitions.Definition::name)
        .containsAll(Stream.of(Op.values()).map(Op::id).toList());
  }

  @Test
  void aReplacementVariesJustTheOperationsThatReachIt() {
    Prelude varied =
        Prelude.standard()
            .with(CoreParser.parseDefinitions("(define (ToNumber x) sec-tonumber 7)").operations());

    assertThat(varied.isStandard("Multiply", 2)).isFalse();
    assertThat(varied.isStandard("ToBoolean", 1)).isTrue();
  }
}
