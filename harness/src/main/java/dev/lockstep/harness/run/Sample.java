package dev.lockstep.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.corpus.TestFile;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Draws a fixed sample: the files whose names have the smallest hashes. So it is the same on every
 * machine, a larger sample holds a smaller one, and a new test displaces at most one other.
 */
public final class Sample {
  private static final String SEED = "lockstep:";

  private record Lot(long number, TestFile file) {}

  private Sample() {}

  /** At most {@code size} of the files, in their order. */
  public static List<TestFile> of(List<TestFile> files, int size) {
    Set<TestFile> drawn =
        files.stream()
            .map(file -> new Lot(hash(file.test()), file))
            .sorted(Comparator.comparingLong(Lot::number))
            .limit(size)
            .map(Lot::file)
            .collect(Collectors.toSet());
    return files.stream().filter(drawn::contains).toList();
  }

  private static long hash(String test) {
    return UUID.nameUUIDFromBytes((SEED + test).getBytes(UTF_8)).getMostSignificantBits();
  }
}
