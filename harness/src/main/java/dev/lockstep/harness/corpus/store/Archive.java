package dev.lockstep.harness.corpus.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Unpacks the files that a pin selects, and checks them against it. */
final class Archive {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Pin pin;
  private final String origin;
  private final Predicate<Path> selected;

  /** The origin is what messages call the archive. */
  Archive(Pin pin, String origin) {
    this.pin = pin;
    this.origin = origin;
    this.selected = pin.selector();
  }

  /**
   * Writes regular files only, and so no link through which a later entry could leave the folder.
   *
   * @throws InputException if the archive is at fault
   * @throws IOException if the folder is
   */
  void unpack(InputStream compressed, Path folder) throws IOException {
    SortedMap<String, String> digests = new TreeMap<>();
    Set<Path> made = new HashSet<>();
    long room = pin.bytes();
    try (TarArchiveInputStream tar =
        reading(
            () ->
                new TarArchiveInputStream(
                    new BufferedInputStream(
                        new GZIPInputStream(compressed, BUFFER_BYTES), BUFFER_BYTES),
                    UTF_8.name()))) {
      for (TarArchiveEntry entry; (entry = reading(tar::getNextEntry)) != null; ) {
        String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
        if (!entry.isFile()
            || entry.isSymbolicLink()
            || entry.isLink()
            || !isSelected(name, folder)) {
          continue;
        }
        room -= entry.getRealSize();
        if (room < 0) {
          throw mismatch();
        }
        byte[] contents = reading(tar::readAllBytes);
        Path file = folder.resolve(name);
        if (made.add(file.getParent())) {
          Files.createDirectories(file.getParent());
        }
        Files.write(file, contents);
        digests.put(name, Sha256.of(contents));
      }
    }
    if (!Sha256.ofListing(digests).equals(pin.sha256())) {
      throw mismatch();
    }
  }

  private boolean isSelected(String name, Path folder) {
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException e) {
      // If the pin wants a file that this system cannot name, the digest will tell.
      return false;
    }
    if (!folder.resolve(path).normalize().startsWith(folder)) {
      throw refusal("has an entry that leads out of its folder");
    }
    return selected.test(path);
  }

  private interface Read<T> {
    T get() throws IOException;
  }

  /** Tells a failure to read the archive from a failure to write the cache. */
  private <T> T reading(Read<T> read) {
    try {
      return read.get();
    } catch (IOException e) {
      throw refusal(
          "is cut short or is no .tar.gz ("
              + Objects.requireNonNullElse(e.getMessage(), "it ends early")
              + ")");
    }
  }

  private InputException mismatch() {
    return refusal("does not hold the pinned files");
  }

  private InputException refusal(String problem) {
    return new InputException(
        pin.name()
            + ": "
            + origin
            + " "
            + problem
            + ", so nothing of it was kept. Get "
            + pin.archive()
            + " again.");
  }
}
