package dev.lockstep.interpreter.check;

import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.interpreter.desugar.dialect.grammar.SesLightGrammar;
import dev.lockstep.interpreter.syntax.Position;
import java.util.ArrayList;
import java.util.List;

/** Checks a script against the grammar of SES-light. The profiles run any script, in it or not. */
public final class SesLightSubset {
  private SesLightSubset() {}

  /**
   * The places that break a rule, each with a text that starts with the rule's name.
   *
   * @throws InvalidSource if the script does not parse
   */
  public static List<Remark> check(String name, String source) {
    int[] lineStarts = Position.lineStarts(source);
    var remarks = new ArrayList<Remark>();
    for (var breach : Reading.of(name, source, () -> SesLightGrammar.check(source))) {
      Position position = Position.of(lineStarts, breach.offset());
      remarks.add(
          new Remark(
              position.line(), position.column(), breach.rule().id() + ": " + breach.reason()));
    }
    return remarks;
  }
}
