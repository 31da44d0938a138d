package dev.lockstep.harness.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionsTest {
  private final Editions editions = new Editions();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title: plain                          | 5
          {es5id: 15.4, esid: sec-array}        | 5
          esid: sec-map                         | 2015
          {es5id: 15.4, features: [Symbol]}     | 2015
          features: [class, BigInt, u180e]      | 2020
          features: [class, decorators]         | next
          """)
  void findsTheNewestThatATestNeeds(String frontMatter, String edition) throws Exception {
    Path file = Files.writeString(folder.resolve("t.js"), "/*---\n" + frontMatter + "\n---*/");
    assertThat(editions.of(new PlainFormat(folder).read("t.js", file).getFirst()))
        .isEqualTo(edition);
  }

  @Test
  void readsNamesAndRanges() {
    assertThat(editions.parse("ES6")).containsExactly("2015");
    assertThat(editions.parse("es5..2016")).containsExactly("5", "2015", "2016");
    assertThatThrownBy(() -> editions.parse("2014")).hasMessageContaining("Choose from: 5, 2015,");
  }
}
