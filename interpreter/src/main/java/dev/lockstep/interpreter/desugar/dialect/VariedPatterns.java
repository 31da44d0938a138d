package dev.lockstep.interpreter.desugar.dialect;

import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.number;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.ARRAY_PATTERNS_INDEX;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.OBJECT_PATTERNS_UNCHECKED;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.UNNAMED_DEFAULTS;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.Context;
import dev.lockstep.interpreter.desugar.Patterns;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Departures in destructuring. */
interface VariedPatterns extends Departures {
  @Override
  default Term arrayPattern(Pattern.ArrayPattern pattern, Term source, Patterns patterns) {
    return !patterns.bindsParameters() && pattern.rest() == null && has(ARRAY_PATTERNS_INDEX)
        ? byIndex(pattern.elements(), source, patterns)
        : Departures.super.arrayPattern(pattern, source, patterns);
  }

  @Override
  default Term objectPattern(Pattern.ObjectPattern pattern, Term source, Patterns patterns) {
    return has(OBJECT_PATTERNS_UNCHECKED)
        ? patterns.properties(pattern, source)
        : Departures.super.objectPattern(pattern, source, patterns);
  }

  @Override
  default Term defaultValue(Pattern target, Expression initializer, Context context) {
    return has(UNNAMED_DEFAULTS)
        ? context.expression(initializer)
        : Departures.super.defaultValue(target, initializer, context);
  }

  private static Term byIndex(List<Pattern.Element> elements, Term source, Patterns patterns) {
    var steps = new ArrayList<Term>();
    for (Pattern.Element each : elements) {
      steps.add(
          each.target() instanceof Pattern.Elision
              ? undefined()
              : patterns.element(each, call(Op.GET_VALUE, source, number(steps.size()))));
    }
    return sequence(steps);
  }
}
