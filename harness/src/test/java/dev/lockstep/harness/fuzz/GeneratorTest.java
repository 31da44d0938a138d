package dev.lockstep.harness.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.interpreter.syntax.EarlyError;
import dev.lockstep.interpreter.syntax.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private final Generator generator = new Generator(everything(), new Random(1));

  private static Vocabulary everything() {
    List<Vocabulary.BuiltIn> builtIns =
        Grammar.read("calls.txt").rules().values().stream()
            .filter(calls -> !calls.isEmpty())
            .map(calls -> new Vocabulary.BuiltIn("f", calls))
            .toList();
    return new Vocabulary(Grammar.read("language.txt"), builtIns);
  }

  @Test
  void nearlyAllProgramsParse() {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      List<Case> cases = generator.next();
      String program = Case.program(cases);
      assertThat(Case.in(program)).isEqualTo(cases);
      try {
        Parser.parseScript(program);
        generator.favour(cases);
      } catch (EarlyError error) {
        faults.add(
            error.getMessage() + " at " + program.substring(error.offset()).lines().findFirst());
      }
    }
    assertThat(faults).hasSizeLessThan(15);
  }

  @Test
  void aMutantDiffersInOneLiteral() {
    assertThat(generator.mutate("a.b(42);"))
        .startsWith("a.b((")
        .endsWith("));")
        .doesNotContain("42");
  }
}
