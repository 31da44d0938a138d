package dev.lockstep.harness.corpus;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.engine.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from a test's front matter which edition of the standard it first applies to. */
public final class Editions {
  private static final String ES5 = "5";
  private static final String ES2015 = "2015";

  /** For what no published edition has. */
  private static final String NEXT = "next";

  /** Oldest first. */
  private final List<String> names;

  private final Map<String, String> byFeature = new HashMap<>();

  public Editions() {
    var table = new Properties();
    try (InputStream in = Editions.class.getResourceAsStream("editions.properties")) {
      table.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String edition : table.stringPropertyNames()) {
      Pattern.compile("\\s+")
          .splitAsStream(table.getProperty(edition))
          .forEach(feature -> byFeature.put(feature, edition));
    }
    Stream<String> published =
        table.stringPropertyNames().stream().sorted(Comparator.comparing(Integer::valueOf));
    names = Stream.concat(published, Stream.of(NEXT)).toList();
  }

  /**
   * The editions that a word names: one, as in {@code 2020} or {@code es5}, or a range, as in
   * {@code 5..2017}.
   *
   * @throws InputException if it names none
   */
  public List<String> parse(String word) {
    String[] ends = word.split("\\.\\.", 2);
    int first = indexOf(ends[0]);
    int last = indexOf(ends[ends.length - 1]);
    return names.subList(Math.min(first, last), Math.max(first, last) + 1);
  }

  /**
   * The newest that any of its features needs. Without one, only its id says that it is not ES5.
   */
  public String of(Scenario scenario) {
    Stream<String> needed =
        scenario.info().features().stream().map(feature -> byFeature.getOrDefault(feature, NEXT));
    return Stream.concat(needed, Stream.of(isAfterEs5(scenario) ? ES2015 : ES5))
        .max(Comparator.comparingInt(names::indexOf))
        .orElseThrow();
  }

  private static boolean isAfterEs5(Scenario scenario) {
    if (scenario.program().goal() == Program.Goal.MODULE) {
      return true;
    }
    try {
      FrontMatter header = FrontMatter.of(scenario.program().source().text());
      return header.text("es5id") == null
          && (header.text("esid") != null || header.text("es6id") != null);
    } catch (UnusableFileException noFrontMatter) {
      return false;
    }
  }

  private int indexOf(String word) {
    String name = word.strip().toLowerCase(Locale.ROOT).replaceFirst("^es", "");
    int index = names.indexOf(name.equals("6") ? ES2015 : name);
    if (index < 0) {
      throw new InputException(
          "Unknown edition '%s'. Choose from: %s.".formatted(word, String.join(", ", names)));
    }
    return index;
  }
}
