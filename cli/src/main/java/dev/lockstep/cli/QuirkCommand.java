package dev.lockstep.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "quirk",
    description = "Turn a snippet, page or URL into a corpus entry.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample:%n  lockstep quirk add report.md --name arrays/sort-holes")
final class QuirkCommand {
  private QuirkCommand() {}

  static CommandLine withSubcommands(Terminal terminal) {
    return new CommandLine(new QuirkCommand()).addSubcommand(new QuirkAddCommand(terminal));
  }
}
