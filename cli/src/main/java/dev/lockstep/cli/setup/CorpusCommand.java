package dev.lockstep.cli.setup;

import dev.lockstep.cli.options.ConfigOption;
import dev.lockstep.cli.terminal.Table;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.corpus.Corpora;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Its commands take {@code --config} like all others, though nothing in that file is about corpora.
 */
@Command(
    name = "corpus",
    description = "Show and unpack the pinned suites.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample:%n  lockstep corpus fetch test262")
public final class CorpusCommand {
  private final Terminal terminal;

  public CorpusCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "list",
      description = "List the corpora, their pins, and where they are.",
      footer = "%nExample:%n  lockstep corpus list")
  void list(@Mixin ConfigOption config) {
    config.load();
    var table = new Table();
    table.add("corpus", "pin", "folder");
    for (Corpora.Listing corpus : Corpora.fromEnvironment(terminal::note).list()) {
      table.add(
          corpus.name(),
          corpus.pin() == null ? "built in" : corpus.pin().commit(),
          corpus.folder() == null ? "not fetched" : corpus.folder());
    }
    table.print(terminal);
  }

  @Command(
      name = "fetch",
      description = "Fetch, check and unpack a suite, and print its folder.",
      footer = "%nExample:%n  lockstep corpus fetch test262")
  void fetch(
      @Mixin ConfigOption config,
      @Parameters(paramLabel = "NAME", description = "quirks, mozilla or test262.") String name) {
    config.load();
    terminal.print(Corpora.fromEnvironment(terminal::note).fetch(name).toString());
  }
}
