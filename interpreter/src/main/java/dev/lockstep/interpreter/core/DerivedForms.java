package dev.lockstep.interpreter.core;

import static dev.lockstep.interpreter.core.Terms.assign;
import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.breakTo;
import static dev.lockstep.interpreter.core.Terms.label;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.loop;
import static dev.lockstep.interpreter.core.Terms.number;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.suspend;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.core.Terms.when;

import dev.lockstep.interpreter.core.Term.Resume;
import dev.lockstep.interpreter.primitive.NumericPrimitive;
import dev.lockstep.interpreter.primitive.ValuePrimitive;
import java.util.List;

/** The abbreviations of the concrete syntax, by what they stand for. */
final class DerivedForms {
  private DerivedForms() {}

  static Term and(List<Term> tests) {
    return tests.size() == 1
        ? tests.getFirst()
        : branch(tests.getFirst(), and(tests.subList(1, tests.size())), bool(false));
  }

  static Term or(List<Term> tests) {
    return tests.size() == 1
        ? tests.getFirst()
        : branch(tests.getFirst(), bool(true), or(tests.subList(1, tests.size())));
  }

  static Term whileLoop(Term test, Term body) {
    return label("%while", loop(branch(test, body, breakTo("%while", undefined()))));
  }

  static Term forEach(String name, Term items, Term body) {
    Term list = variable("%items");
    Term index = variable("%index");
    Term turn =
        let(
            name,
            primitive(ValuePrimitive.AT, list, index),
            assign("%index", primitive(NumericPrimitive.ADD, index, number(1))),
            body);
    Term more = primitive(NumericPrimitive.LESS, index, primitive(ValuePrimitive.LENGTH, list));
    return let("%items", items, let("%index", number(0), whileLoop(more, turn)));
  }

  static Term delegation(Term coroutine) {
    Term inner = variable("%inner");
    Term message = variable("%message");
    Term relay =
        loop(
            assign("%message", new Resume(inner, message)),
            when(primitive(ValuePrimitive.IS_FINISHED, inner), breakTo("%delegate", message)),
            assign("%message", suspend(message)));
    return let("%inner", coroutine, let("%message", undefined(), label("%delegate", relay)));
  }
}
