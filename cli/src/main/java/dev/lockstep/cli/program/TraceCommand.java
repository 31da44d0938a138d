package dev.lockstep.cli.program;

import dev.lockstep.cli.options.SemanticsOptions;
import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Session;
import dev.lockstep.interpreter.inspect.Instruments;
import dev.lockstep.interpreter.inspect.Step;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    description = "Show the reduction steps of a program, each with its rule and source position.",
    footer = "%nExample:%n  lockstep trace --model strict-this-is-converted program.js")
public final class TraceCommand implements Callable<Integer> {
  private static final int DEEPEST_INDENT = 40;

  private static final class LimitReached extends RuntimeException {}

  private final Terminal terminal;
  private long shown;

  @Mixin ProgramOptions program = new ProgramOptions();
  @Mixin SemanticsOptions semantics = new SemanticsOptions();

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description =
          "operations (the default), term (also the rules on the program's term) or rules (all).")
  Step.Detail level = Step.Detail.OPERATIONS;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stop after N steps. Default: ${DEFAULT-VALUE}.")
  long limit = 100_000;

  public TraceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (limit < 1) {
      throw new InputException("--limit takes a number of steps, 1 or more.");
    }
    var instruments = new Instruments();
    // A loop may turn without a step that this level shows.
    Interpreter interpreter =
        program
            .builder()
            .profile(semantics.profile())
            .strategy(Interpreter.Strategy.STEPPER)
            .stepLimit(limit)
            .build(instruments);
    try (Session session = interpreter.open(new ShellHost(terminal, program.location(), false))) {
      return switch (instruments.trace(
          level, this::show, () -> session.run(program.script(interpreter)))) {
        case Ending.OutOfSteps exhausted -> stopped();
        case Ending other -> ExecCommand.report(other, limit, terminal);
      };
    } catch (LimitReached reached) {
      return stopped();
    } catch (ShellHost.OutputClosed closed) {
      terminal.note("lockstep: cannot write to standard output.");
      return ExitCode.BROKEN;
    }
  }

  private int stopped() {
    terminal.note("lockstep: stopped after " + limit + " steps. Raise --limit to see more.");
    return ExitCode.DONE;
  }

  private void show(Step step) {
    if (shown++ >= limit) {
      throw new LimitReached();
    }
    terminal.print(
        "%-7s %-16s %s%s%s%s"
            .formatted(
                step.line() == 0 ? "-" : step.line() + ":" + step.column(),
                step.rule(),
                "  ".repeat(Math.min(step.depth(), DEEPEST_INDENT)),
                step.subject(),
                step.result() == null ? "" : " => " + step.result(),
                step.clause() == null || !step.rule().equals("OPERATION")
                    ? ""
                    : "  ; " + step.clause()));
    if (terminal.out().checkError()) {
      throw new ShellHost.OutputClosed();
    }
  }
}
