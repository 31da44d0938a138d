package dev.lockstep.harness.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.corpus.Corpora;
import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.corpus.TestTree;
import dev.lockstep.harness.diff.FakeEngine;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.study.Es5Experiment.Tally;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
  private static final Sweep SWEEP = new Sweep(1, Duration.ofMinutes(1));

  @TempDir Path folder;

  @Test
  void countsTheTestsOfEs5ByChapter() {
    TestTree tree = TestTree.test262(folder);
    tree.write("test/a/passes.js", "/*---\nes5id: 11.6.1_A1\n---*/\n");
    tree.write("test/a/fails-when-strict.js", "/*---\nes5id: S11.1\n---*/\nundeclared = 1;");
    tree.write("test/a/strict.js", "/*---\nes5id: 7.6-1-s\nflags: [onlyStrict]\n---*/\n");
    tree.write("test/a/later.js", "/*---\nesid: sec-block\n---*/\n");
    var result =
        Es5Experiment.of(Es5Experiment.filesAmong(filesIn(folder.resolve("test/a"))), SWEEP);
    assertThat(result.all()).isEqualTo(Map.of(7, new Tally(1, 1), 11, new Tally(1, 2)));
    assertThat(result.strictOnly()).isEqualTo(Map.of(7, new Tally(1, 1)));
  }

  @Test
  void findsWhereTheReferenceDiffersAndWhatEs3Revives() {
    var tree = new TestTree(folder);
    tree.write("differs.js", "print('b')");
    tree.write("differs.out", "b\n");
    tree.write("stale.js", "NaN = 'b'; print(NaN === 'b' ? NaN : 'a')");
    tree.write("stale.out", "b\n");
    Engine engine = FakeEngine.always("other", FakeEngine.prints("a\n"));
    var result = MozillaExperiment.of(filesIn(folder), List.of(engine), SWEEP);
    assertThat(result.agreed()).hasSize(2);
    assertThat(result.differing()).map(TestFile::test).containsExactly("differs.js");
    assertThat(result.revived()).map(TestFile::test).containsExactly("stale.js");
  }

  private static List<TestFile> filesIn(Path target) {
    return Corpora.fromEnvironment(line -> {}).select(List.of(target.toString())).files();
  }
}
