package dev.lockstep.interpreter.sandbox;

import static dev.lockstep.interpreter.sandbox.Shapes.codeOf;
import static dev.lockstep.interpreter.sandbox.Shapes.globalIn;
import static dev.lockstep.interpreter.sandbox.Shapes.operandsOf;
import static dev.lockstep.interpreter.sandbox.Shapes.operandsOfCall;
import static dev.lockstep.interpreter.sandbox.Shapes.textOf;

import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.primitive.ValuePrimitive;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Hides the reads of a route whose value goes nowhere else, as in {@code Object.keys(o)}. The
 * result is only for the checker.
 */
record HarmlessUses(String forbidden) {
  private static final Term HIDDEN = new Term.IntrinsicOf(Intrinsic.OBJECT_PROTOTYPE);

  Term hideIn(Term term) {
    return Subterms.map(hideAtRoot(term), this::hideIn);
  }

  private Term hideAtRoot(Term term) {
    if (term instanceof Let let && callsHarmlessMember(let.bindings().getLast(), let.body())) {
      var bindings = new ArrayList<>(let.bindings());
      bindings.add(new Binding(bindings.removeLast().name(), HIDDEN));
      return new Let(bindings, let.body());
    }
    if (!(term instanceof Operation(var name, var operands))) {
      return term;
    }
    var changed = new ArrayList<>(operands);
    if (name.equals(Op.GET_VALUE.id())
        && isHarmlessRead(operands.get(0), textOf(operands.get(1)))) {
      changed.set(0, HIDDEN);
    } else if ((name.equals(Op.EVALUATE_NEW.id()) || !operandsOfCall(term).isEmpty())
        && route(operands.get(0)).equals("Object")) {
      changed.set(0, HIDDEN);
    } else if (name.equals(Op.INSTANCEOF_OPERATOR.id())
        && List.of("Object", "Function").contains(route(operands.get(1)))) {
      changed.set(1, HIDDEN);
    } else if (replacesWithoutNamedGroups(term)) {
      changed.set(0, operandsOf(operands.get(0), Op.GET_VALUE).getFirst());
    }
    return new Operation(name, changed);
  }

  private boolean isHarmlessRead(Term base, String member) {
    List<Term> outer = operandsOf(base, Op.GET_VALUE);
    if (outer.isEmpty()) {
      return BuiltInRoutes.isHarmlessMember(route(base), member);
    }
    return route(outer.get(0)).equals("Function")
        && textOf(outer.get(1)).equals("prototype")
        && !forbidden.equals("prototype")
        && BuiltInRoutes.isMethodOfFunctions(member);
  }

  private boolean callsHarmlessMember(Binding base, Term body) {
    var receiver = new Term.Variable(base.name());
    List<Term> call = operandsOfCall(body);
    List<Term> callee = call.isEmpty() ? call : operandsOf(call.get(0), Op.GET_VALUE);
    if (callee.isEmpty() || !callee.get(0).equals(receiver) || !call.get(1).equals(receiver)) {
      return false;
    }
    String global = route(base.value());
    String member = textOf(callee.get(1));
    return BuiltInRoutes.isHarmlessMember(global, member)
        || (BuiltInRoutes.isHarmlessWithOneArgument(global, member) && arguments(call).size() == 1);
  }

  private boolean replacesWithoutNamedGroups(Term term) {
    List<Term> call = operandsOfCall(term);
    List<Term> callee = call.isEmpty() ? call : operandsOf(call.get(0), Op.GET_VALUE);
    String method = callee.isEmpty() ? "" : textOf(callee.get(1));
    if (!method.matches("replace(All)?")
        || method.equals(forbidden)
        || arguments(call).size() != 2) {
      return false;
    }
    Term replacement = arguments(call).get(1);
    return codeOf(replacement) != null
        || (replacement instanceof Term.Literal && !textOf(replacement).contains("$<"));
  }

  /** None if the call spreads any. */
  private static List<Term> arguments(List<Term> call) {
    return call.get(2) instanceof Term.PrimitiveCall list && list.primitive() == ValuePrimitive.LIST
        ? list.operands()
        : List.of();
  }

  private String route(Term term) {
    return globalIn(term).equals(forbidden) ? "" : globalIn(term);
  }
}
