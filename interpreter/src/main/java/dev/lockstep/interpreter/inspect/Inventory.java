package dev.lockstep.interpreter.inspect;

import dev.lockstep.interpreter.prelude.Prelude;
import dev.lockstep.interpreter.runtime.Mark;
import dev.lockstep.interpreter.stepper.Rule;
import dev.lockstep.interpreter.syntax.tree.Constructs;
import java.util.HashSet;
import java.util.Map;
import java.util.TreeMap;

/** The parts of the standard's semantics. */
public final class Inventory {
  private Inventory() {}

  /**
   * Every operation, branch, desugaring and rule of the standard's semantics, to measure coverage
   * against.
   */
  public static Footprint wholeFootprint() {
    var marks = new HashSet<>(Prelude.standard().marks());
    for (Rule rule : Rule.values()) {
      marks.add(Mark.RULE.of(rule.name()));
    }
    Constructs.CLAUSES.keySet().forEach(name -> marks.add(Mark.DESUGARING.of(name)));
    return new Footprint(marks);
  }

  /** The anchor of the clause that each operation of the prelude, and each desugaring, follows. */
  public static Map<String, String> clauses() {
    var anchors = new TreeMap<>(Constructs.CLAUSES);
    Prelude.standard().definitions().forEach(each -> anchors.put(each.name(), each.anchor()));
    return anchors;
  }
}
