package dev.lockstep.cli.triage;

import dev.lockstep.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "quirk",
    description = "Turn a snippet, page or URL into a corpus entry.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample:%n  lockstep quirk add report.md --name arrays/sort-holes")
public final class QuirkCommand {
  private QuirkCommand() {}

  public static CommandLine withSubcommands(Terminal terminal) {
    return new CommandLine(new QuirkCommand()).addSubcommand(new QuirkAddCommand(terminal));
  }
}
