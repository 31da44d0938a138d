package dev.lockstep.cli;

import dev.lockstep.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command line gave. */
record Invocation(int exitCode, String out, String err) {
  /** Runs it in this process. Arguments are taken by their text, so paths may be among them. */
  static Invocation of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exitCode =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err)),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Invocation(exitCode, out.toString(), err.toString());
  }
}
