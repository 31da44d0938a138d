package dev.lockstep.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.Outcome;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.ScenarioResult;
import dev.lockstep.harness.result.Status;
import dev.lockstep.harness.result.TestInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
  @TempDir Path root;
  private RunFolder run;

  @BeforeEach
  void writeRun() throws IOException {
    run = new PlantedRun(root, 0, "20").test("a/t.js").write();
  }

  @Test
  void replacesItsOwnFilesAndNoOthers() throws IOException {
    RunReport.write(run.path());
    Path notes = Files.writeString(run.path().resolve("report/notes.js"), "mine");
    Path stale =
        Files.copy(run.path().resolve("report/data-0.js"), run.path().resolve("report/data-9.js"));
    RunReport.write(run.path());
    assertThat(notes).hasContent("mine");
    assertThat(stale).doesNotExist();

    Files.writeString(run.reportFile(), "my page");
    assertThatThrownBy(() -> RunReport.write(run.path()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lockstep did not write it");
    assertThat(run.reportFile()).hasContent("my page");
  }

  @Test
  void keepsTheEarlierReportIfTheResultsAreDamaged() throws IOException {
    String earlier = Files.readString(RunReport.write(run.path()));
    Files.writeString(run.resultsFile(), "{", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> RunReport.write(run.path())).hasMessageContaining("line 2");
    assertThat(run.reportFile()).hasContent(earlier);
    assertThat(run.path()).isDirectoryNotContaining("glob:**/.report-*");
  }

  @Test
  void clearsAwayWhatAKilledProcessLeft() throws IOException {
    Path draft = Files.createDirectory(run.path().resolve(".report-draft"));
    Files.writeString(draft.resolve("data-half.js"), "");

    RunReport.write(run.path());

    assertThat(draft).doesNotExist();
    assertThat(run.path().resolve("report/data-half.js")).doesNotExist();
  }

  @Test
  void saysThatARunIsIncomplete() throws IOException {
    assertThat(RunReport.write(run.path())).content().doesNotContain("incomplete");
    run.writeManifest(run.readManifest().unfinished());
    assertThat(RunReport.write(run.path())).content().contains("This run is incomplete.");
  }

  @Test
  void showsNoSourceThatIsGoneOrOutsideTheCorpus() throws IOException {
    Files.writeString(root.resolve("outside.js"), "private");
    assertThat(sourceOf("../outside.js").text()).isEmpty();
    assertThat(sourceOf("gone.js").notice()).contains("gone.js does not exist");
  }

  @Test
  void cutsALongSourceAtALine() throws IOException {
    Files.writeString(root.resolve("suite/long.js"), "print(12);\n".repeat(10_000));
    TestSource source = sourceOf("long.js");
    assertThat(source.text()).hasSizeLessThan(TestSource.MAX_CHARACTERS).endsWith("print(12);");
    assertThat(source.notice()).contains("of 110000 characters");
  }

  @Test
  void quotesTheCommandThatReproducesATest() throws IOException {
    assertThat(ReproduceCommand.of(run.readManifest(), resultOf("it's $(id).js")).orElseThrow())
        .startsWith("./lockstep run 'suite/it'\\''s $(id).js' --engine");
  }

  @Test
  void foldsTheEqualLinesOfADiff() {
    String start = "1\n2\n3\n4\n5\n6\n";
    assertThat(OutputDiff.between("expected", start + "a\nend\n", start + "b\nend\n").lines())
        .extracting(line -> line.change() + " " + line.text())
        .containsExactly(
            "GAP 4 equal lines", "SAME 5", "SAME 6", "REMOVED a", "ADDED b", "SAME end");
  }

  private TestSource sourceOf(String test) throws IOException {
    return TestSource.read(run.readManifest(), resultOf(test));
  }

  private static ScenarioResult resultOf(String test) {
    var outcomes = Map.of("node", new Outcome(Status.RAN, "", null));
    return new ScenarioResult("suite", test, "default", outcomes, List.of(), TestInfo.NONE);
  }
}
