package dev.lockstep.cli;

import dev.lockstep.cli.terminal.Terminal;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footer =
        "%nExample:%n  lockstep completion > ~/.local/share/bash-completion/completions/lockstep")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;
  private final Supplier<CommandLine> allCommands;

  CompletionCommand(Terminal terminal, Supplier<CommandLine> allCommands) {
    this.terminal = terminal;
    this.allCommands = allCommands;
  }

  @Override
  public void run() {
    terminal.print(AutoComplete.bash("lockstep", allCommands.get()));
  }
}
