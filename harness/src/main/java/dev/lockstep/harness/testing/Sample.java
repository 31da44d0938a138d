package dev.lockstep.harness.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.corpus.store.Sha256;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Picks the files whose names have the smallest hashes. Unlike every Nth file, that choice hardly
 * moves when a suite gains a test, and a larger sample holds every smaller one.
 */
final class Sample {
  private Sample() {}

  /** The chosen files, in their given order. */
  static List<TestFile> of(List<TestFile> files, int size) {
    if (size >= files.size()) {
      return files;
    }
    Set<TestFile> chosen =
        files.stream()
            .map(file -> Map.entry(Sha256.of(file.test().getBytes(UTF_8)), file))
            .sorted(Map.Entry.comparingByKey())
            .limit(size)
            .map(Map.Entry::getValue)
            .collect(Collectors.toSet());
    return files.stream().filter(chosen::contains).toList();
  }
}
