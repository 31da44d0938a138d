package dev.lockstep.cli.analysis;

import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.interpreter.check.Remark;
import dev.lockstep.interpreter.check.SesLightSubset;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "subset",
    description = "Check that a script is in SES-light, and name each rule that it breaks.",
    footer = "%nExample:%n  lockstep subset program.js")
public final class SubsetCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ScriptOptions script = new ScriptOptions();

  public SubsetCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try {
      List<Remark> breaches = SesLightSubset.check(script.name(), script.read());
      breaches.forEach(breach -> terminal.print(script.describe(breach)));
      if (breaches.isEmpty()) {
        terminal.print(script.name() + " is in SES-light.");
      }
      return breaches.isEmpty() ? ExitCode.DONE : ExitCode.FINDING;
    } catch (InvalidSource invalid) {
      throw new InputException(invalid.getMessage(), invalid);
    }
  }
}
