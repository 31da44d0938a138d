package dev.lockstep.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** It also inherits the example's corpus. */
class ExampleTest extends Example {
  @Test
  void theInterpreterPrintsAndThrows() {
    assertThat(linesOf("print(6 * 7); throw new RangeError('far');"))
        .containsExactly("42", "RangeError: far");
  }

  @Test
  void theManualShowsThisVeryCode() throws IOException {
    String code = Files.readString(Path.of("src/test/java/dev/lockstep/example/Example.java"));

    assertThat(Path.of("../docs/api.md"))
        .content()
        .contains(code.substring(code.indexOf("import")));
  }
}
