package dev.lockstep.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;

/**
 * Where a command writes: results to {@code out}, progress and diagnostics to {@code err}. The
 * methods show control characters as escapes, since their text may come from a test.
 */
public record Terminal(PrintWriter out, PrintWriter err) {
  /** This process's streams, in UTF-8 whatever the locale. */
  public static Terminal standard() {
    return new Terminal(
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), false, UTF_8));
  }

  /** Writes a line of results. */
  public void print(String line) {
    write(out, line);
  }

  /** Writes a line of progress or diagnostics. */
  public void note(String line) {
    write(err, line);
  }

  private static void write(PrintWriter stream, String line) {
    for (int i = 0; i < line.length(); i += Character.charCount(line.codePointAt(i))) {
      int c = line.codePointAt(i);
      boolean unfit =
          (Character.isISOControl(c) && c != '\n' && c != '\t')
              || Character.getType(c) == Character.SURROGATE;
      stream.print(unfit ? "\\u%04x".formatted(c) : Character.toString(c));
    }
    stream.println();
    stream.flush();
  }
}
