package dev.lockstep.interpreter.desugar.scope;

import static dev.lockstep.interpreter.core.Terms.at;
import static dev.lockstep.interpreter.core.Terms.field;
import static dev.lockstep.interpreter.core.Terms.lambda;
import static dev.lockstep.interpreter.core.Terms.variable;

import dev.lockstep.interpreter.core.FreeVariables;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.RecordValue;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;

/** The scopes around the code of an {@code eval}, read from its caller's {@link ScopeRecord}. */
public final class CallerScopes {
  private static final String PARAMETER = "%caller";

  /**
   * Remembers recent descriptions, so that many evals in one body decode it once. They can be
   * shared because the code of an eval declares only in scopes of its own.
   */
  public static final class Reader {
    private static final int MOST_DESCRIPTIONS = 256;

    private final SequencedMap<String, ScopeDescription> recent = new LinkedHashMap<>();

    /** An indirect eval has undefined for its record. */
    public CallerScopes read(Value innermost) {
      var descriptions = new ArrayList<ScopeDescription>();
      Value next = innermost;
      while (next instanceof RecordValue record) {
        descriptions.add(
            decode(Stuck.unless(Str.class, record.get(ScopeRecord.DESCRIPTION)).text()));
        next = record.get(ScopeRecord.OUTER);
      }
      return new CallerScopes(descriptions);
    }

    private ScopeDescription decode(String text) {
      ScopeDescription description = recent.computeIfAbsent(text, ScopeDescription::decode);
      recent.putLast(text, description);
      if (recent.size() > MOST_DESCRIPTIONS) {
        recent.pollFirstEntry();
      }
      return description;
    }
  }

  private final List<ScopeDescription> fromInnermost;
  private final Scope innermost;

  private CallerScopes(List<ScopeDescription> fromInnermost) {
    this.fromInnermost = fromInnermost;
    Scope scope = Scope.global();
    for (ScopeDescription description : fromInnermost.reversed()) {
      scope = description.inside(scope);
    }
    innermost = scope;
  }

  public Scope innermost() {
    return innermost;
  }

  /** For the evals within this one's code. */
  public ScopeRecord record() {
    return ScopeRecord.given(innermost, PARAMETER);
  }

  /** A lambda that takes the caller's record, and binds the variables that the code mentions. */
  public Term around(Term code) {
    var cells = new ArrayList<Term.Binding>();
    for (String name : FreeVariables.of(code).keySet()) {
      Term record = variable(PARAMETER);
      for (ScopeDescription description : fromInnermost) {
        Integer number = description.cellNumber(name);
        if (number != null) {
          cells.add(new Term.Binding(name, at(field(record, ScopeRecord.CELLS), number)));
          break;
        }
        record = field(record, ScopeRecord.OUTER);
      }
    }
    return lambda(List.of(PARAMETER), cells.isEmpty() ? code : new Term.Alias(cells, code));
  }
}
