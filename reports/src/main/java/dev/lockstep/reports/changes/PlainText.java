package dev.lockstep.reports.changes;

import dev.lockstep.harness.compare.Change;
import dev.lockstep.harness.compare.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A comparison for a terminal or a log: every change on a line of its own, and the verdict last.
 */
public final class PlainText {
  private PlainText() {}

  public static List<String> of(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    for (Change.Type type : Change.Type.values()) {
      section(lines, Phrases.title(type), comparison.changes(type), PlainText::line);
    }
    section(lines, "New tests", comparison.added(), PlainText::line);
    section(lines, "Removed tests", comparison.removed(), path -> path);
    section(lines, "Source changed, same results", comparison.edited(), path -> path);
    comparison.settings().forEach(setting -> lines.add(Phrases.setting(setting)));
    lines.add(Phrases.extent(comparison));
    lines.add(Phrases.headline(comparison) + ".");
    return lines.stream().map(Phrases::printable).toList();
  }

  private static <T> void section(
      List<String> lines, String title, List<T> items, Function<T, String> line) {
    if (!items.isEmpty()) {
      lines.add(title + ":");
      items.forEach(item -> lines.add("  " + line.apply(item)));
      lines.add("");
    }
  }

  private static String line(Change change) {
    String what =
        "%s%s  %s  %s"
            .formatted(
                change.path(), Phrases.remarks(change), change.engine(), Phrases.step(change));
    return change.reason().isEmpty() ? what : what + "  " + change.reason();
  }

  private static String line(Comparison.NewTest test) {
    return test.failing().isEmpty()
        ? test.path()
        : test.path() + "  not passed by " + String.join(", ", test.failing());
  }
}
