package dev.lockstep.interpreter.inspect;

import dev.lockstep.interpreter.assembly.LargeStack;
import dev.lockstep.interpreter.core.CoreParser;
import dev.lockstep.interpreter.core.Definitions;
import dev.lockstep.interpreter.runtime.Mark;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The parts of the semantics that a program touched. Its lists are in alphabetical order.
 *
 * @param marks one for each part, such as {@code operation:ToNumber}
 */
public record Footprint(Set<String> marks) {
  public static final Footprint EMPTY = new Footprint(Set.of());

  public Footprint {
    marks = Set.copyOf(marks);
  }

  /**
   * The operations and options that a well-formed core model varies. They change nothing for a
   * program whose own footprint has none of them.
   */
  public static Footprint ofModel(String core) {
    Definitions model = LargeStack.call(() -> CoreParser.parseDefinitions(core));
    var marks = new HashSet<String>();
    model.operations().forEach(each -> marks.add(Mark.OPERATION.of(each.name())));
    model.options().forEach(id -> marks.add(Mark.OPTION.of(id)));
    return new Footprint(marks);
  }

  /** This footprint and more built-ins, named as {@link #builtIns} names them. */
  public Footprint withBuiltIns(List<String> names) {
    var all = new HashSet<>(marks);
    names.forEach(name -> all.add(Mark.BUILT_IN.of(name)));
    return new Footprint(all);
  }

  /** The operations of the prelude that ran, whether the program or a built-in called them. */
  public List<String> operations() {
    return named(Mark.OPERATION);
  }

  /** The arms that ran. {@code ToNumber/2/else} belongs to the second test in that operation. */
  public List<String> branches() {
    return named(Mark.BRANCH);
  }

  /** The intrinsics and their methods that were read, such as {@code Array.prototype.at}. */
  public List<String> builtIns() {
    return named(Mark.BUILT_IN);
  }

  /** The options of the desugaring that have a bearing on the code that the session desugared. */
  public List<String> options() {
    return named(Mark.OPTION);
  }

  /**
   * The constructs that were desugared, such as {@code Statement.ForOf}, whether they ran or not.
   */
  public List<String> desugarings() {
    return named(Mark.DESUGARING);
  }

  /** The reduction rules. Only the stepper applies any. */
  public List<String> rules() {
    return named(Mark.RULE);
  }

  public boolean overlaps(Footprint other) {
    return !Collections.disjoint(marks, other.marks);
  }

  private List<String> named(Mark kind) {
    String prefix = kind.of("");
    return marks.stream()
        .filter(mark -> mark.startsWith(prefix))
        .map(mark -> mark.substring(prefix.length()))
        .sorted()
        .toList();
  }
}
