package dev.lockstep.cli.analysis;

import dev.lockstep.cli.terminal.ExitCode;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.harness.InputException;
import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.interpreter.check.Remark;
import dev.lockstep.interpreter.check.Sandbox;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sandbox",
    description = "Check that a script cannot read a property, of any object.",
    footer = "%nExample:%n  lockstep sandbox widget.js --forbid XMLHttpRequest")
public final class SandboxCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ScriptOptions script = new ScriptOptions();

  @Option(
      names = "--forbid",
      required = true,
      paramLabel = "NAME",
      description = "The property that it must not read.")
  String forbidden = "";

  @Option(
      names = "--rewrite",
      description = "Print the script with a guard around each unsafe key, if that makes it safe.")
  boolean rewrite;

  public SandboxCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    var sandbox = new Sandbox(forbidden);
    try {
      return rewrite ? rewrite(sandbox, script.read()) : check(sandbox, script.read());
    } catch (InvalidSource invalid) {
      throw new InputException(invalid.getMessage(), invalid);
    }
  }

  private int check(Sandbox sandbox, String source) {
    Sandbox.Verdict verdict = sandbox.check(script.name(), source);
    if (!verdict.faults().isEmpty()) {
      verdict.faults().forEach(fault -> terminal.print(script.describe(fault)));
      return ExitCode.FINDING;
    }
    String ending = verdict.conditions().isEmpty() ? "." : ", on one condition.";
    terminal.print(script.name() + " cannot read " + forbidden + ending);
    verdict.conditions().forEach(condition -> terminal.print(script.describe(condition)));
    if (!verdict.conditions().isEmpty()) {
      terminal.print(
          "Use --rewrite, or have the host remove these: "
              + String.join(", ", Sandbox.routes())
              + ".");
    }
    return ExitCode.DONE;
  }

  private int rewrite(Sandbox sandbox, String source) {
    String guarded = sandbox.rewrite(script.name(), source);
    List<Remark> left = sandbox.check(script.name(), guarded).faults();
    if (left.isEmpty()) {
      // A program must keep its control characters, which the terminal would escape.
      terminal.emit(guarded);
      return ExitCode.DONE;
    }
    Set<String> reasons = left.stream().map(Remark::text).collect(Collectors.toSet());
    sandbox.check(script.name(), source).faults().stream()
        .filter(fault -> reasons.contains(fault.text()))
        .forEach(fault -> terminal.note(script.describe(fault)));
    terminal.note("lockstep: guards cannot make " + script.name() + " safe.");
    return ExitCode.FINDING;
  }
}
