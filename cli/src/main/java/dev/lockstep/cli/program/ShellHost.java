package dev.lockstep.cli.program;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.corpus.SourceFiles;
import dev.lockstep.interpreter.Host;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The world of a program under {@code exec}: standard output, and modules that are files. */
record ShellHost(PrintWriter out, boolean offersTest262) implements Host {
  /** Nobody reads standard output any more, so the program need not go on. */
  static final class OutputClosed extends RuntimeException {}

  /** The one name of a file, however it was reached: its path from the current folder. */
  static String moduleName(Path file) {
    return Path.of("").toAbsolutePath().relativize(file.toAbsolutePath().normalize()).toString();
  }

  @Override
  public void print(String line) {
    out.print(line.concat("\n"));
    if (out.checkError()) {
      throw new OutputClosed();
    }
  }

  @Override
  public String resolveModule(String referrer, String specifier) throws IOException {
    try {
      return moduleName(Path.of(referrer).resolveSibling(specifier));
    } catch (InvalidPathException invalid) {
      throw new IOException(invalid.getReason(), invalid);
    }
  }

  @Override
  public String readModule(String name) throws IOException {
    try {
      return SourceFiles.read(Path.of(name));
    } catch (InputException unreadable) {
      throw new IOException(unreadable.getMessage(), unreadable);
    }
  }
}
