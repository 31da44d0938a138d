package dev.lockstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher passes over a failed rehearsal in silence, and every command then starts slowly. */
class RehearsalTest {
  @Test
  void runsToItsEnd(@TempDir Path folder) throws IOException {
    var said = new StringWriter();
    var terminal = new Terminal(new PrintWriter(said), new PrintWriter(said));

    assertEquals(ExitCode.DONE, Rehearsal.run(terminal, true, folder), said.toString());
    assertTrue(Files.exists(folder.resolve("out/index.html")));
  }
}
