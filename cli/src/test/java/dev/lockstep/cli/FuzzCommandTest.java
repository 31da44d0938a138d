package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.result.Outcome;
import dev.lockstep.harness.result.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzCommandTest {
  private Project project;

  private Invocation fuzz(String out, int count, int reductions) {
    return Invocation.of(
        "fuzz",
        "--seed=7",
        "--edition=es5",
        "--count=" + count,
        "--reduce=" + reductions,
        "--engine=mine",
        "--timeout=120",
        "--jobs=1",
        "--config=" + project.path("lockstep.yaml"),
        "--out=" + project.path(out));
  }

  private List<Outcome> onReference(String out) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    new RunFolder(project.path(out))
        .forEachResult(result -> outcomes.add(result.outcomes().get("reference")));
    return outcomes;
  }

  @Test
  void theReferenceHasTheOutcomesThatARunOfTheSavedProgramsGives(@TempDir Path root)
      throws IOException {
    project = Project.in(root);

    Invocation.of("fuzz", "--count=30", "--engine=reference", "--out=" + project.path("out"));
    Invocation.of(
        "run",
        project.path("out/programs"),
        "--engine=reference",
        "--timeout=120",
        "--no-history",
        "--out=" + project.path("again"));

    assertThat(onReference("out")).hasSize(30).isEqualTo(onReference("again"));
  }

  @Test
  void findsAPlantedFaultAndRepeatsItsPrograms(@TempDir Path root) throws IOException {
    project = Project.in(root);
    project.write(
        "prelude.js",
        "Object.getOwnPropertyNames(Math).forEach(function (f) { Math[f] = Array; });");

    Invocation first = fuzz("out", 3, 1);
    fuzz("again", 1, 0);

    assertThat(first.exitCode()).as(first.err()).isZero();
    assertThat(Files.readString(project.path("out/findings.tsv")))
        .containsPattern("mine\tMath\\.")
        .containsOnlyOnce("\treduced\t");
    assertThat(project.testsIn("out")).hasSize(3);
    assertThat(new RunFolder(project.path("out")).readManifest().complete()).isTrue();
    assertThat(project.path("again/programs/000001.js"))
        .hasSameTextualContentAs(project.path("out/programs/000001.js"));
  }
}
