package dev.lockstep.harness.corpus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells which tests of test262 lie outside the language that the reference covers. */
record Test262Features(Set<String> proposals) {
  private static final String PROPOSALS_HEADING = "## Proposed language features";
  private static final String STANDARD_HEADING = "## Standard language features";

  /** Reads the first list in {@code features.txt}. A tree without that file has no proposals. */
  static Test262Features read(Path file) {
    String text = Files.exists(file) ? SourceFiles.read(file) : "";
    return new Test262Features(
        text.lines()
            .dropWhile(line -> !line.startsWith(PROPOSALS_HEADING))
            .takeWhile(line -> !line.startsWith(STANDARD_HEADING))
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** "Intl" or the name of a proposal, if the test needs one of those. */
  Optional<String> beyondReference(String test, List<String> features) {
    if (test.startsWith("intl402/") || test.startsWith("staging/intl402/")) {
      return Optional.of("Intl");
    }
    // A few tests of Temporal under built-ins name a feature of Intl, and do not use it.
    boolean mayNeedIntl = !test.startsWith("built-ins/");
    return features.stream()
        .filter(name -> name.startsWith("Intl") ? mayNeedIntl : proposals.contains(name))
        .findFirst();
  }
}
