package dev.lockstep.harness.diff.feature;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the engines of one run are known to have. Safe to share between threads. */
public final class FeatureSurvey implements AutoCloseable {
  private final Catalogue catalogue = Catalogue.load();
  private final Probes probes;
  private final Map<Source, Usage> includes = new ConcurrentHashMap<>();

  /** Takes the means to run a probe on an engine. */
  public FeatureSurvey(BiFunction<Engine, Program, Execution> runner) {
    probes = new Probes(runner, catalogue.fixtures());
  }

  /**
   * Parses a test to find what it needs.
   *
   * @param declared the features that the test lists itself
   * @param clause the anchor of the clause that it tests
   */
  public Needs needsOf(Program program, Collection<String> declared, @Nullable String clause) {
    List<Usage> included =
        program.includes().stream()
            .map(
                include ->
                    includes.computeIfAbsent(
                        include, source -> new Usage(source.text(), Program.Goal.SCRIPT)))
            .toList();
    return new Needs(
        catalogue,
        probes,
        new Usage(program.source().text(), program.goal()),
        included,
        declared,
        clause);
  }

  @Override
  public void close() throws IOException {
    probes.close();
  }
}
