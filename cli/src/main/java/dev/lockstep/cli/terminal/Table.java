package dev.lockstep.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Text in columns. A column that holds numbers is aligned to the right. */
public final class Table {
  private final List<List<?>> rows = new ArrayList<>();

  public void add(List<?> cells) {
    rows.add(cells);
  }

  public void add(Object... cells) {
    add(List.of(cells));
  }

  public void print(Terminal terminal) {
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = new int[columns];
    boolean[] numeric = new boolean[columns];
    for (List<?> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], text(row.get(i)).length());
        numeric[i] |= row.get(i) instanceof Number;
      }
    }
    for (List<?> row : rows) {
      var line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String cell = text(row.get(i));
        String padding = " ".repeat(widths[i] - cell.length());
        line.append(numeric[i] ? padding + cell : cell + padding).append("  ");
      }
      terminal.print(line.toString().stripTrailing());
    }
  }

  public static String text(Object cell) {
    return cell instanceof Number count
        ? String.format(Locale.ROOT, "%,d", count.longValue())
        : cell.toString().replace("\n", "\\n");
  }
}
