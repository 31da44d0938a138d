package dev.lockstep.harness.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.RunManifest.CorpusInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetsTest {
  private final Corpora corpora = Corpora.fromEnvironment(line -> {});
  private TestTree tree;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    tree = new TestTree(folder);
  }

  @Test
  void aFolderGivesItsProgramsInOrderWithoutWhatIsHiddenOrInstalled() {
    Stream.of("z.js", "b/m.mjs", "a.js", "a.out", ".git/x.js", "._a.js", "node_modules/y.js")
        .forEach(name -> tree.write("mine/" + name, ""));
    assertThat(names(select("mine"))).containsExactly("mine a.js", "mine b/m.mjs", "mine z.js");
  }

  @Test
  void aFileGoesByItsNameAndIsTakenOnce() {
    tree.write("mine/b/a.js", "");
    assertThat(names(select("mine/b/a.js", "mine/b/../b/a.js", "mine"))).containsExactly("b a.js");
  }

  @Test
  void twoFoldersOfOneNameStayApart() {
    tree.write("old/cases/a.js", "");
    tree.write("new/cases/a.js", "");
    assertThat(select("old/cases", "new/cases").corpora())
        .extracting(CorpusInfo::name)
        .containsExactly("cases", "cases-2");
  }

  @Test
  void aCheckoutOfTest262IsKnownFromAboveAndFromWithin() {
    TestTree checkout = TestTree.test262(tree.root().resolve("mine/suite"));
    checkout.write("test/language/a.js", "");
    checkout.write("test/language/a_FIXTURE.js", "");
    for (String target : List.of("mine", "mine/suite", "mine/suite/test/language/a.js")) {
      assertThat(names(select(target))).containsExactly("test262 language/a.js");
    }
  }

  @Test
  void aLoopOfLinksCostsOneResult() throws IOException {
    Path folder = tree.write("mine/a.js", "").getParent();
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    List<TestFile> files = select("mine").files();
    assertThat(files).extracting(TestFile::test).containsExactly("a.js", "loop");
    assertThat(files.getLast().read())
        .isEqualTo(new Contents.Unusable("loop is a link to a folder that contains it"));
  }

  @Test
  void theQuirksAreTheDefaultAndAFilesTargetSelectsItAgain() {
    TestFile file = corpora.select(List.of()).files().getFirst();
    assertThat(file.target()).startsWith("quirks/");
    assertThat(corpora.select(List.of(file.target())).files())
        .extracting(TestFile::path)
        .containsExactly(file.path());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                | A target is empty
          mozila/ecma       | Did you mean 'mozilla/ecma'?
          quirks/functoins  | Did you mean 'quirks/functions'?
          quirks/../mozilla | no such test or folder in quirks
          qqqqqqqq          | or one of quirks, mozilla, test262
          """)
  void aWrongTargetGetsAdvice(String target, String advice) {
    assertThatThrownBy(() -> corpora.select(List.of(target)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void aTargetWithoutTestsIsAnErrorAndNoEmptyRun() {
    tree.write("mine/notes.txt", "");
    assertThatThrownBy(() -> select("mine")).hasMessageContaining("no tests here");
    assertThatThrownBy(() -> select("mine/notes.txt")).hasMessageContaining("no tests here");
  }

  private Selection select(String... paths) {
    return corpora.select(Stream.of(paths).map(path -> tree.root() + "/" + path).toList());
  }

  private static Stream<String> names(Selection selection) {
    return selection.files().stream().map(file -> file.corpus().name() + " " + file.test());
  }
}
