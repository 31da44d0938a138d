package dev.lockstep.interpreter.check;

import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.interpreter.sandbox.BuiltInRoutes;
import dev.lockstep.interpreter.sandbox.Report;
import dev.lockstep.interpreter.sandbox.Rewriter;
import dev.lockstep.interpreter.sandbox.TypeChecker;
import dev.lockstep.interpreter.syntax.Position;
import java.util.List;

/**
 * Checks that a script never reads one property, of any object. It assumes that the script can
 * reach only the standard's built-ins and host functions that read nothing by name.
 */
public record Sandbox(String forbidden) {
  /**
   * The result of a check.
   *
   * @param faults the places that cannot be shown safe
   * @param conditions lookups that are safe only if the host has removed the {@link Sandbox#routes}
   */
  public record Verdict(List<Remark> faults, List<Remark> conditions) {}

  /** The properties that lead to built-ins which run code or read by name. */
  public static List<String> routes() {
    return BuiltInRoutes.NAMES;
  }

  /**
   * Type-checks the script's core term.
   *
   * @throws InvalidSource if it does not parse
   */
  public Verdict check(String name, String source) {
    Report report = Reading.of(name, source, () -> TypeChecker.check(source, forbidden));
    String condition =
        "this key cannot be " + forbidden + ", but may name a built-in that can read it";
    return new Verdict(
        report.faults().entrySet().stream()
            .map(each -> remark(each.getKey(), each.getValue()))
            .toList(),
        report.openLookups().stream().map(each -> remark(each, condition)).toList());
  }

  /**
   * The script with a guard around each key that may be the name or a route. Other faults remain.
   *
   * @throws InvalidSource if it does not parse
   */
  public String rewrite(String name, String source) {
    return Reading.of(name, source, () -> Rewriter.rewrite(source, forbidden));
  }

  private static Remark remark(Position position, String text) {
    return new Remark(position.line(), position.column(), text);
  }
}
