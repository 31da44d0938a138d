package dev.lockstep.cli;

import dev.lockstep.cli.program.ExecCommand;
import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.Locale;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Numbers in messages, files and pages must not follow the machine's language.
    Locale.setDefault(Locale.ROOT);
    int exitCode = run(Terminal.standard(), args);
    // A plain exec leaves no thread behind, and System.exit would search every jar for a logger.
    if (exitCode != ExitCode.DONE || !isPlainExec(args)) {
      System.exit(exitCode);
    }
  }

  /** Runs one command line, and returns its exit code. */
  static int run(Terminal terminal, String... args) {
    try {
      int exitCode =
          isPlainExec(args)
              ? ExecCommand.run(terminal, Path.of(args[1]))
              : Commands.execute(terminal, args);
      if (exitCode != ExitCode.BROKEN && terminal.out().checkError()) {
        terminal.note("lockstep: cannot write to standard output.");
        return ExitCode.BROKEN;
      }
      return exitCode;
    } catch (RuntimeException | Error e) {
      // Left uncaught, it would end the JVM with 1, which means a finding.
      return new Failures(terminal).report(e);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  /** {@code exec FILE} has no option to parse, and loading the parser would double its time. */
  private static boolean isPlainExec(String[] args) {
    return args.length == 2 && args[0].equals("exec") && !args[1].startsWith("-");
  }
}
