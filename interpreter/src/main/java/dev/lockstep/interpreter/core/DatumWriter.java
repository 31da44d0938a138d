package dev.lockstep.interpreter.core;

import java.util.List;

/** Lays out an S-expression: on one line if it fits, and otherwise one item to a line. */
final class DatumWriter {
  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 60;
  private static final int SHORT_ITEM = 32;

  private final StringBuilder out = new StringBuilder();

  private DatumWriter() {}

  static String write(Datum datum) {
    var writer = new DatumWriter();
    writer.write(datum, 0);
    return writer.out.toString();
  }

  private void write(Datum datum, int indent) {
    switch (datum) {
      case Datum.Word word -> out.append(word.text());
      case Datum.Quoted quoted -> quote(quoted.text());
      case Datum.Group group -> writeGroup(group, indent);
    }
  }

  private void writeGroup(Datum.Group group, int indent) {
    boolean oneLine = roomAfter(group, WIDTH - indent) >= 0;
    List<Datum> items = group.items();
    out.append('(');
    for (int index = 0; index < items.size(); index++) {
      Datum item = items.get(index);
      boolean headed = items.getFirst() instanceof Datum.Word;
      int inner = Math.min(indent + (headed ? 2 : 1), DEEPEST_INDENT);
      if (index > 0) {
        boolean beside = oneLine || (headed && index == 1 && roomAfter(item, SHORT_ITEM) >= 0);
        out.append(beside ? " " : "\n".concat(" ".repeat(inner)));
      }
      write(item, oneLine ? 0 : inner);
    }
    out.append(')');
  }

  /** What is left of the room after the datum. It stops measuring once nothing is. */
  private static int roomAfter(Datum datum, int room) {
    return switch (datum) {
      case Datum.Word word -> room - word.text().length();
      case Datum.Quoted quoted -> room - quoted.text().length() - 2;
      case Datum.Group group -> {
        int left = room - 1;
        for (int index = 0; index < group.items().size() && left >= 0; index++) {
          left = roomAfter(group.items().get(index), left) - 1;
        }
        yield left;
      }
    };
  }

  private void quote(String text) {
    out.append('"');
    for (int index = 0; index < text.length(); index++) {
      char unit = text.charAt(index);
      if (unit == '"' || unit == '\\') {
        out.append('\\').append(unit);
      } else if (unit == '\n') {
        out.append("\\n");
      } else if (unit < ' ' || unit > '~') {
        out.append(String.format("\\u%04x", (int) unit));
      } else {
        out.append(unit);
      }
    }
    out.append('"');
  }
}
