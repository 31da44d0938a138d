package dev.lockstep.example;

import dev.lockstep.harness.testing.CorpusSuite;
import dev.lockstep.harness.testing.JUnitCorpusTest;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Session;
import java.util.ArrayList;
import java.util.List;

class Example extends JUnitCorpusTest {
  /** With the harness: one JUnit test for each file of a corpus. */
  @Override
  protected CorpusSuite suite() {
    return CorpusSuite.of("reference", "quirks").withSample(2);
  }

  /** With the interpreter: what a script prints, and the error that it ends with. */
  static List<String> linesOf(String source) {
    List<String> lines = new ArrayList<>();
    Interpreter interpreter = Interpreter.builder().stepLimit(1_000_000).build();
    try (Session session = interpreter.open(lines::add)) {
      if (session.run(interpreter.script("example.js", source)) instanceof Ending.Threw error) {
        lines.add(error.name() + ": " + error.message());
      }
    }
    return lines;
  }
}
