package dev.lockstep.harness.testing;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.corpus.SourceFiles;
import dev.lockstep.harness.result.RunManifest.CorpusInfo;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tests that are known to fail, from a file with one {@code TEST # REASON} a line. */
final class ExpectedFailures {
  static final ExpectedFailures NONE = new ExpectedFailures(Map.of());

  /**
   * One line of the file.
   *
   * @param place the file and the line's number, for messages
   */
  record Entry(String reason, String place) {}

  private static final Pattern SEPARATOR = Pattern.compile("\\h+#\\h*");
  private static final Pattern PADDING = Pattern.compile("^\\h+|\\h+$");

  private final Map<String, Entry> entries;

  private ExpectedFailures(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /**
   * Reads the file, and checks that each test is in one of the corpora. It need not be among those
   * that run, so one file serves a sample, a folder and the whole corpus.
   *
   * @throws InputException that names every line which cannot be used
   */
  static ExpectedFailures read(Path file, List<CorpusInfo> corpora) {
    Map<String, Entry> entries = new HashMap<>();
    List<String> problems = new ArrayList<>();
    List<String> lines = SourceFiles.read(file).lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = PADDING.matcher(lines.get(index)).replaceAll("");
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = SEPARATOR.split(line, 2);
      String test = parts[0].replace('\\', '/');
      Entry entry = new Entry(parts.length == 2 ? parts[1] : "", file + ":" + (index + 1));
      Entry earlier = entries.putIfAbsent(test, entry);
      if (entry.reason().isEmpty()) {
        problems.add(entry.place() + ": " + test + " has no reason. Write TEST # REASON.");
      } else if (earlier != null) {
        problems.add(entry.place() + ": " + test + " is listed at " + earlier.place() + " too.");
      } else {
        absence(test, corpora).ifPresent(why -> problems.add(entry.place() + ": " + test + why));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(String.join("\n", problems));
    }
    return new ExpectedFailures(entries);
  }

  Optional<Entry> entryFor(String test) {
    return Optional.ofNullable(entries.get(test));
  }

  /** Why no corpus has the test, as the end of a sentence about it. */
  private static Optional<String> absence(String test, List<CorpusInfo> corpora) {
    try {
      return corpora.stream().anyMatch(corpus -> holds(corpus, test))
          ? Optional.empty()
          : Optional.of(
              " is no test. Write the path of one file below " + corpora.getFirst().root() + ".");
    } catch (InvalidPathException noPath) {
      return Optional.of(
          " has a character that this JVM cannot put in a path. If it is a letter, use a UTF-8 locale.");
    }
  }

  /** Another spelling of the path, such as {@code ./a.js}, would never match a test's name. */
  private static boolean holds(CorpusInfo corpus, String test) {
    return Stream.of(test.split("/", -1)).noneMatch(List.of("", ".", "..")::contains)
        && Files.isRegularFile(corpus.sourceOf(test));
  }
}
