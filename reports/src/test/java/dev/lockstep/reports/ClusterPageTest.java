package dev.lockstep.reports;

import static dev.lockstep.reports.PlantedRun.MARKUP;
import static dev.lockstep.reports.PlantedRun.fault;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.history.History;
import dev.lockstep.harness.result.DivergenceClass;
import dev.lockstep.harness.result.Kind;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.triage.Cluster;
import dev.lockstep.harness.triage.Judgement;
import dev.lockstep.harness.triage.Note;
import dev.lockstep.harness.triage.Notebook;
import dev.lockstep.harness.triage.Review;
import dev.lockstep.harness.triage.Subject;
import dev.lockstep.reports.dashboard.Dashboard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ClusterPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  @TempDir static Path root;
  private static RunFolder run;
  private static Notebook notebook;
  private static Path report;

  @BeforeAll
  static void writeReport() throws IOException {
    var wrong = List.of(fault("node", Kind.WRONG_RESULT, "three"));
    var planted =
        new PlantedRun(root, 0, "20.1")
            .test("a-long.js", "print(1); print(2); print(3); print(4);", wrong)
            .test("b-short.js", "print('```');", wrong)
            .test("noted.js", fault("rhino", Kind.WRONG_RESULT, "known"));
    note(planted.write(), "noted.js");
    note(new PlantedRun(root, 1, "20.1").test("gone.js", wrong.getFirst()).write(), "gone.js");
    run = planted.write();
    notebook = Notebook.read(root.resolve("notes"));
    report = RunReport.write(run.path(), notebook, Review.of(notebook, run));
  }

  private static void note(RunFolder folder, String test) throws IOException {
    var scope = new Note.Scope(Set.of(), new Subject.Tests(test), Set.of());
    var judgement = new Judgement(DivergenceClass.SPEC_BUG, null, MARKUP, "https://a.test/1");
    Notebook.add(root.resolve("notes"), Note.on(folder, scope, judgement).getFirst());
  }

  @Test
  void aClusterShowsItsSmallestExampleAndABugReport() {
    BROWSER.open(report, "");
    BROWSER.follow("three");

    assertThat(BROWSER.text("#example .source")).isEqualTo("print('```');");
    assertThat(BROWSER.element("#bug-report code").getDomProperty("textContent"))
        .startsWith("### node: three\n")
        .contains("the smallest of 2", "````js\nprint('```');\n````", "**node 20.1**: fail");
    assertThat(BROWSER.text("#view"))
        .contains("--cluster " + new Cluster(Kind.WRONG_RESULT, "three").id());
  }

  @Test
  void aNoteTakesItsClusterOffTheUrgentListAndAStaleOneIsFlagged() {
    BROWSER.open(report, "");

    assertThat(BROWSER.texts("#urgent .text")).containsExactly("three");
    assertThat(BROWSER.text("#understood [data-kind=semantics] .triage"))
        .isEqualTo("Triaged: " + MARKUP + " https://a.test/1");
    assertThat(BROWSER.text("#stale-notes p")).contains("gone.js", "no longer matches");
  }

  @Test
  void aNoteThatIsNewerThanTheRunLeavesTheBacklog() throws IOException {
    try (History history = History.open(root.resolve("history.db"))) {
      history.record(run);
      Path site = root.resolve("site");
      BROWSER.open(Dashboard.write(history, history.runs(), notebook, site, null), "");
    }
    BROWSER.follow("Backlog");

    assertThat(BROWSER.texts(".cause .text")).containsExactly("three");
  }
}
