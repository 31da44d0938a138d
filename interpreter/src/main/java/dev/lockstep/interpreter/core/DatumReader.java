package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.value.NumberText;
import java.util.ArrayList;
import java.util.List;

/** Reads S-expressions. A semicolon starts a comment, and so does a shebang. */
final class DatumReader {
  /** Far above what a program of any usual size desugars to, and far below the stack's room. */
  static final int MAX_NESTING = 100_000;

  private final String text;
  private int offset;
  private int line = 1;
  private int depth;

  private DatumReader(String text) {
    this.text = text;
  }

  static List<Datum> readAll(String text) {
    var reader = new DatumReader(text);
    List<Datum> data = reader.items();
    if (reader.offset < text.length()) {
      throw new CoreSyntaxError(reader.line, "this ) closes nothing");
    }
    return data;
  }

  private List<Datum> items() {
    var items = new ArrayList<Datum>();
    for (skipBlanks(); offset < text.length() && text.charAt(offset) != ')'; skipBlanks()) {
      items.add(
          switch (text.charAt(offset)) {
            case '(' -> group();
            case '"' -> quoted();
            default -> word();
          });
    }
    return items;
  }

  private Datum group() {
    int start = line;
    offset++;
    if (++depth > MAX_NESTING) {
      throw new CoreSyntaxError(line, "terms nest more than " + MAX_NESTING + " levels deep");
    }
    List<Datum> items = items();
    depth--;
    if (offset++ == text.length()) {
      throw new CoreSyntaxError(start, "this ( is never closed");
    }
    return new Datum.Group(start, items);
  }

  private Datum word() {
    int start = offset;
    while (offset < text.length()
        && !isBlank(text.charAt(offset))
        && "()\";".indexOf(text.charAt(offset)) < 0) {
      offset++;
    }
    return new Datum.Word(line, text.substring(start, offset));
  }

  private Datum quoted() {
    var content = new StringBuilder();
    offset++;
    for (char unit = nextInString(); unit != '"'; unit = nextInString()) {
      content.append(unit == '\\' ? escape() : unit);
    }
    return new Datum.Quoted(line, content.toString());
  }

  private char escape() {
    char letter = nextInString();
    return switch (letter) {
      case 'n' -> '\n';
      case '"', '\\' -> letter;
      case 'u' -> {
        if (NumberText.skipDigits(text, offset, 16) < offset + 4) {
          throw new CoreSyntaxError(line, "\\u needs four hexadecimal digits");
        }
        offset += 4;
        yield (char) Integer.parseInt(text, offset - 4, offset, 16);
      }
      default -> throw new CoreSyntaxError(line, "unknown escape \\" + letter);
    };
  }

  private char nextInString() {
    if (offset == text.length() || text.charAt(offset) == '\n') {
      throw new CoreSyntaxError(line, "this string is never closed");
    }
    return text.charAt(offset++);
  }

  private void skipBlanks() {
    for (boolean inComment = false; offset < text.length(); offset++) {
      char unit = text.charAt(offset);
      if (unit == '\n' || (unit == '\r' && !text.startsWith("\n", offset + 1))) {
        line++;
        inComment = false;
      } else if (unit == ';' || (unit == '#' && text.startsWith("#!", offset))) {
        inComment = true;
      } else if (!inComment && !isBlank(unit)) {
        return;
      }
    }
  }

  private static boolean isBlank(char unit) {
    return unit <= ' ' || unit == 0xFEFF || (unit > '~' && Character.isSpaceChar(unit));
  }
}
