package dev.lockstep.cli.program;

import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.interpreter.InvalidSource;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "desugar",
    description = "Print the core term of a script or a module. exec runs what it prints.",
    footer = "%nExample:%n  lockstep desugar program.js > program.core")
public final class DesugarCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ProgramOptions program = new ProgramOptions();

  public DesugarCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try {
      terminal.print(program.script(program.builder().build()).core());
      return ExitCode.DONE;
    } catch (InvalidSource invalid) {
      throw new InputException(invalid.getMessage(), invalid);
    }
  }
}
