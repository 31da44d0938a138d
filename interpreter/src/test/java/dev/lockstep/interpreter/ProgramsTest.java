package dev.lockstep.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program under src/test/programs that has a NAME.out must print just that. */
class ProgramsTest {
  private static final Interpreter MACHINE = Interpreter.builder().build();
  private static final Interpreter STEPPER =
      Interpreter.builder().strategy(Interpreter.Strategy.STEPPER).build();

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/programs"))) {
      return files
          .filter(
              file ->
                  file.toString().matches(".*\\.(m?js|core)") && Files.exists(expectation(file)))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void runsOnTheMachine(Path program) throws IOException {
    assertThat(Outcome.of(MACHINE, load(MACHINE, program)))
        .isEqualTo(Files.readString(expectation(program)));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void runsOnTheStepper(Path program) throws IOException {
    assertThat(Outcome.of(STEPPER, load(STEPPER, program)))
        .isEqualTo(Files.readString(expectation(program)));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void runsAgainFromItsPrintedTerm(Path program) throws IOException {
    String printed = load(MACHINE, program).core();
    Script reread = MACHINE.core(program.toString(), printed);

    assertThat(reread.core()).isEqualTo(printed);
    assertThat(Outcome.of(MACHINE, reread)).isEqualTo(Files.readString(expectation(program)));
  }

  private static Script load(Interpreter interpreter, Path program) throws IOException {
    String name = program.toString();
    String text = Files.readString(program);
    if (name.endsWith(".core")) {
      return interpreter.core(name, text);
    }
    return name.endsWith(".mjs") ? interpreter.module(name, text) : interpreter.script(name, text);
  }

  private static Path expectation(Path program) {
    return Path.of(program.toString().replaceFirst("\\.\\w+$", ".out"));
  }
}
