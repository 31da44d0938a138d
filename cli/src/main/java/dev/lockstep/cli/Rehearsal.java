package dev.lockstep.cli;

import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.worker.WorkerRehearsal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The work during which the launcher has the JVM record which classes to archive. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes {@code exec} or {@code all}, and an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    System.exit(run(Terminal.standard(), args[0].equals("all"), Path.of(args[1])));
  }

  static int run(Terminal terminal, boolean all, Path folder) throws IOException {
    Path program = folder.resolve("rehearsal.js");
    try (InputStream text = Rehearsal.class.getResourceAsStream("rehearsal.js")) {
      Files.copy(Objects.requireNonNull(text), program);
    }
    int exitCode = Main.run(terminal, "exec", program.toString());
    if (!all || exitCode != ExitCode.DONE) {
      return exitCode;
    }
    WorkerRehearsal.run(Program.script("rehearsal.js", Files.readString(program)));
    return Main.run(
        terminal,
        "run",
        program.toString(),
        "--engine=reference",
        "--config=" + Files.writeString(folder.resolve("lockstep.yaml"), "engines: {}"),
        "--history=" + folder.resolve("history.db"),
        "--out=" + folder.resolve("out"));
  }
}
