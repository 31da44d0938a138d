package dev.lockstep.harness.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.InputException;
import dev.lockstep.interpreter.inspect.Footprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuirkModelTest {
  @TempDir Path folder;

  private Path write(String name, String fields) throws IOException {
    return Files.writeString(folder.resolve(name + ".yaml"), "{" + fields + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          m   | title: T, clause: c                   | needs 'core', 'patch' or both
          m   | clause: c, patch: a                   | needs a 'title'
          m   | title: T, clause: c, pach: a          | Did you mean 'patch'?
          m   | title: T, clause: c, patch: var 1     | in 'patch'
          m   | title: T, clause: c, core: (option x) | unknown option x
          m   | title: [                              | not valid YAML
          a+b | title: T, clause: c, patch: a         | cannot be a model's name
          """)
  void aMalformedFileIsRefusedWithItsCause(String name, String fields, String cause)
      throws IOException {
    Path file = write(name, fields);

    assertThatThrownBy(() -> ModelLibrary.bundledAnd(List.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }

  @Test
  void aModelIsTriedOnlyOnProgramsThatTouchWhatItVaries() throws IOException {
    String header = "title: T, clause: c, ";
    var reads = new Footprint(Set.of("built-in:Math.abs"));
    var calls = new Footprint(Set.of("option:no-tail-calls"));
    QuirkModel core = QuirkModel.read(write("a", header + "core: (option no-tail-calls)"));
    QuirkModel patch = QuirkModel.read(write("b", header + "patch: a, touches: Math.abs"));
    QuirkModel untold = QuirkModel.read(write("c", header + "patch: a"));

    assertThat(List.of(core, patch, untold))
        .map(each -> each.mayAffect(reads))
        .containsExactly(false, true, true);
    assertThat(List.of(core, patch, untold))
        .map(each -> each.mayAffect(calls))
        .containsExactly(true, false, true);
  }

  @Test
  void aUsersModelReplacesABundledOneOfItsName() throws IOException {
    Path own = write("no-tail-calls", "title: Mine, clause: c, patch: a");

    assertThat(ModelLibrary.bundledAnd(List.of(own)).named("no-tail-calls").title())
        .isEqualTo("Mine");
  }
}
