package dev.lockstep.cli.program;

import dev.lockstep.cli.options.SemanticsOptions;
import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.harness.engine.ReferenceOptions;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Session;
import dev.lockstep.interpreter.inspect.Instruments;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "exec",
    description = "Run one script, module or core term on the reference, like a shell with print.",
    footer = "%nExample:%n  lockstep exec --evaluator stepper program.js")
public final class ExecCommand implements Callable<Integer> {
  private static final int STEPS_BETWEEN_COLLECTIONS = 10_000;

  private final Terminal terminal;

  @Mixin ProgramOptions program = new ProgramOptions();

  @Mixin SemanticsOptions semantics = new SemanticsOptions();

  @Option(
      names = "--choice",
      paramLabel = "POINT=ALTERNATIVE",
      description = "Take a choice point another way, such as sort-order=insertion.")
  Map<String, String> choices = new LinkedHashMap<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Stop after N calls and turns of loops. Default: no limit.")
  long steps = Long.MAX_VALUE;

  @Option(names = "--test262", description = "Give the program test262's $262 object.")
  boolean test262;

  @Option(
      names = "--check",
      description = "Check each step of the stepper, and collect its garbage.")
  boolean check;

  public ExecCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the file with every option at its default. */
  public static int run(Terminal terminal, Path file) {
    var command = new ExecCommand(terminal);
    command.program.file = file;
    return command.call();
  }

  @Override
  public Integer call() {
    try {
      return execute();
    } catch (OutOfMemoryError full) {
      // The program's objects went with the frame that held them, so there is room again.
      return fail(
          terminal,
          "lockstep: the program ran out of memory. If it should need so much, raise the limit, as with LOCKSTEP_JAVA_OPTS=-Xmx4g.",
          ExitCode.FINDING);
    }
  }

  private int execute() {
    var instruments = new Instruments();
    Interpreter interpreter = interpreter(instruments);
    try (Session session = interpreter.open(new ShellHost(terminal, program.location(), test262))) {
      Ending ending = session.run(program.script(interpreter));
      instruments.checkSummary().ifPresent(summary -> terminal.note("lockstep: " + summary + "."));
      if (check && ending instanceof Ending.Stuck(var reason)) {
        return fail(terminal, "lockstep: a check failed: " + reason + ".", ExitCode.BROKEN);
      }
      return report(ending, steps, terminal);
    } catch (ShellHost.OutputClosed closed) {
      return fail(terminal, "lockstep: cannot write to standard output.", ExitCode.BROKEN);
    }
  }

  private Interpreter interpreter(Instruments instruments) {
    if (steps < 1) {
      throw new InputException("--steps takes a number of steps, 1 or more.");
    }
    Interpreter.Builder builder = program.builder().profile(semantics.profile()).stepLimit(steps);
    if (check) {
      if (semantics.evaluator != ReferenceOptions.Evaluator.STEPPER) {
        throw new InputException("--check needs --evaluator stepper.");
      }
      instruments.checking(STEPS_BETWEEN_COLLECTIONS);
    }
    try {
      choices.forEach(builder::choice);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(unknown.getMessage() + ".", unknown);
    }
    return builder
        .strategy(Interpreter.Strategy.valueOf(semantics.evaluator.name()))
        .build(instruments);
  }

  /** Tells of any ending but a normal one, and gives the exit code. */
  static int report(Ending ending, long steps, Terminal terminal) {
    return switch (ending) {
      case Ending.Completed completed -> ExitCode.DONE;
      case Ending.Threw(var phase, var name, var message) ->
          fail(
              terminal,
              "Uncaught " + name + (message.isEmpty() ? "" : ": " + message),
              ExitCode.FINDING);
      case Ending.OutOfSteps exhausted ->
          fail(
              terminal, "lockstep: the program used up its " + steps + " steps.", ExitCode.FINDING);
      case Ending.Stuck(var reason) ->
          fail(terminal, "lockstep: no rule applies to the term: " + reason + ".", ExitCode.BROKEN);
    };
  }

  private static int fail(Terminal terminal, String message, int exitCode) {
    terminal.note(message);
    return exitCode;
  }
}
