package dev.lockstep.harness.conformance;

import static dev.lockstep.harness.corpus.TestTree.scenarios;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.corpus.Scenario;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.result.TestInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** Reads every file of the built-in corpora, without running any. */
class CorpusContentsTest {
  @Test
  void test262HasEveryScenarioOfThePinnedCommit() {
    List<TestFile> files = files("test262");
    List<TestFile> language =
        files.stream().filter(file -> !file.test().matches("(intl402|harness)/.*")).toList();
    assertThat(language).hasSize(48_619);
    assertThat(language.stream().mapToInt(file -> scenarios(file).size()).sum()).isEqualTo(93_183);
    assertThat(files.stream().filter(file -> file.test().startsWith("intl402/")))
        .hasSize(3_357)
        .allSatisfy(file -> assertThat(scenarios(file)).isNotEmpty());
  }

  @Test
  void mozillaHasEveryTestOfThePinnedCommit() {
    assertThat(files("mozilla"))
        .hasSize(834)
        .allSatisfy(file -> assertThat(scenarios(file)).hasSize(1));
  }

  @Test
  void everyQuirkHasATitleAClauseASourceAndAnOutputUnlessTheStandardLeavesItOpen() {
    assertThat(files("quirks"))
        .allSatisfy(
            file -> {
              Scenario quirk = scenarios(file).getFirst();
              TestInfo info = quirk.info();
              assertThat(info.title()).isNotBlank();
              assertThat(info.clause()).isNotBlank();
              assertThat(quirk.program().source().text()).containsPattern("\nsource: \\S");
              assertThat(quirk.hasExpectation()).isNotEqualTo(file.test().contains("/open-"));
            });
  }

  @Test
  void noExpectedOutputHasLostItsProgram() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("../corpora/quirks"))) {
      assertThat(paths.map(Path::toString).filter(name -> name.endsWith(".out")))
          .isNotEmpty()
          .allMatch(
              output ->
                  Stream.of(".js", ".mjs")
                      .map(extension -> Path.of(output.replaceFirst("\\.out$", extension)))
                      .anyMatch(Files::exists));
    }
  }

  private static List<TestFile> files(String corpus) {
    return PinnedSuites.select(corpus, TestAbortedException::new).files();
  }
}
