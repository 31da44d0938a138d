package dev.lockstep.harness.corpus.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Properties;
import java.util.function.Predicate;

/**
 * One version of an upstream suite, as {@code corpora/NAME/pin.properties} fixes it. The digest is
 * of the selected files and not of the archive, so any archive that holds them will do.
 *
 * @param archive where upstream serves the commit as a {@code .tar.gz} with one top folder
 * @param include globs for the files to take, as paths below that folder
 * @param exclude globs for those of them to leave out
 * @param bytes the size of the selected files together, which bounds what an archive can write
 * @param sha256 the digest of the files' {@code sha256sum} listing, sorted by path
 */
public record Pin(
    String name,
    String repository,
    String commit,
    String licence,
    URI archive,
    List<String> include,
    List<String> exclude,
    long bytes,
    String sha256) {
  public Pin {
    include = List.copyOf(include);
    exclude = List.copyOf(exclude);
  }

  /** The pin that ships with the product. */
  public static Pin named(String name) {
    Properties file = new Properties();
    try (InputStream in = Bundle.locate(name + "/pin.properties").openStream()) {
      file.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Pin(
        name,
        file.getProperty("repository"),
        file.getProperty("commit"),
        file.getProperty("licence"),
        URI.create(file.getProperty("archive")),
        words(file.getProperty("include")),
        words(file.getProperty("exclude", "")),
        Long.parseLong(file.getProperty("bytes")),
        file.getProperty("sha256"));
  }

  /** Tells whether a path below the archive's top folder belongs to the suite. */
  Predicate<Path> selector() {
    return anyOf(include).and(anyOf(exclude).negate());
  }

  private static Predicate<Path> anyOf(List<String> globs) {
    List<PathMatcher> matchers =
        globs.stream()
            .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
            .toList();
    return path -> matchers.stream().anyMatch(matcher -> matcher.matches(path));
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }
}
