package dev.lockstep.harness.conformance;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.Prerequisite;
import dev.lockstep.harness.corpus.Corpora;
import dev.lockstep.harness.corpus.Selection;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.testing.CorpusSuite;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.testng.SkipException;

/** Hands out the built-in corpora, and skips the test if one cannot be fetched. */
final class PinnedSuites {
  private PinnedSuites() {}

  static Selection select(String name, Function<String, RuntimeException> skip) {
    try {
      return Corpora.fromEnvironment(System.err::println).select(List.of(name));
    } catch (InputException e) {
      throw Prerequisite.missing(e.getMessage(), skip);
    }
  }

  /** A suite on the reference, with the project's expected failures. */
  static CorpusSuite onReference(String name) {
    select(name, SkipException::new);
    return CorpusSuite.of(Engine.REFERENCE, name)
        .withExpectedFailures(Path.of("../corpora", name, "expected-failures.txt"));
  }
}
