package dev.lockstep.interpreter.sandbox;

import static dev.lockstep.interpreter.sandbox.Shapes.bare;
import static dev.lockstep.interpreter.sandbox.Shapes.codeOf;
import static dev.lockstep.interpreter.sandbox.Shapes.globalIn;
import static dev.lockstep.interpreter.sandbox.Shapes.operandsOf;
import static dev.lockstep.interpreter.sandbox.Shapes.operandsOfCall;
import static dev.lockstep.interpreter.sandbox.Shapes.textOf;

import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.At;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.Break;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.Label;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Literal;
import dev.lockstep.interpreter.core.Term.Loop;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.core.Term.PrimitiveCall;
import dev.lockstep.interpreter.core.Term.Sequence;
import dev.lockstep.interpreter.core.Term.Throw;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.TryFinally;
import dev.lockstep.interpreter.core.Term.Variable;
import dev.lockstep.interpreter.desugar.Desugarer;
import dev.lockstep.interpreter.primitive.AgentPrimitive;
import dev.lockstep.interpreter.primitive.ObjectPrimitive;
import dev.lockstep.interpreter.primitive.Primitive;
import dev.lockstep.interpreter.primitive.ValuePrimitive;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.Position;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The typing rules of λJS, section 4. A test of a variable narrows its type in each branch. The
 * core's variables can be assigned, so the environment follows the order of evaluation.
 */
public final class TypeChecker {
  private static final Set<Primitive> UNTYPABLE =
      Set.of(
          ObjectPrimitive.GET,
          ObjectPrimitive.GET_OWN_PROPERTY,
          AgentPrimitive.COMPILE_EVAL,
          AgentPrimitive.IMPORT);

  /** A label, and the breaks that have reached it. */
  private static final class Exit {
    private final String label;
    private Typing arrivals = Typing.ABRUPT;

    Exit(String label) {
      this.label = label;
    }
  }

  private final OperationRules rules;
  private final Types types;
  private final Variables variables;
  private final Map<String, Type> constantFunctions;
  private final Map<String, Position> origins = new HashMap<>();
  private final IdentityHashMap<Loop, Facts> invariants = new IdentityHashMap<>();
  private final Deque<Exit> exits = new ArrayDeque<>();
  private final Deque<Set<String>> assignedByFinalizers = new ArrayDeque<>();
  private Position position = new Position(1, 1);

  /** It adds to {@code constantFunctions} what each function in a global constant returns. */
  private TypeChecker(String forbidden, Variables variables, Map<String, Type> constantFunctions) {
    this.rules = new OperationRules(forbidden);
    this.types = rules.types();
    this.variables = variables;
    this.constantFunctions = constantFunctions;
  }

  /** Throws an {@link EarlyError} if the script has one. */
  public static Report check(String source, String forbidden) {
    Term script = new Desugarer(new PositionedExpressions()).script(source, "");
    var variables = new Variables();
    Term term = variables.rename(new HarmlessUses(forbidden).hideIn(script));
    // A call can come before the constant that it calls, so a first pass finds their types.
    var constantFunctions = new HashMap<String, Type>();
    new TypeChecker(forbidden, variables, constantFunctions).type(term, Facts.NONE);
    var checker = new TypeChecker(forbidden, variables, constantFunctions);
    checker.type(term, Facts.NONE);
    return checker.rules.report();
  }

  private Typing type(Term term, Facts facts) {
    return switch (term) {
      case Literal(var value) -> new Typing(types.of(value), facts);
      case Variable(var name) -> new Typing(typeOf(name, facts), facts);
      case At at -> positioned(at, facts);
      case Let let -> let(let, facts);
      case Assign(var name, var value) -> {
        Typing assigned = type(value, facts);
        yield new Typing(assigned.type(), knowing(name, assigned.type(), assigned.after()));
      }
      case Sequence(var terms) -> {
        Typing last = new Typing(Type.HARMLESS, facts);
        for (Term each : terms) {
          last = type(each, last.after());
        }
        yield last;
      }
      case If(var test, var then, var otherwise) -> {
        Typing tested = type(test, facts);
        yield type(then, tested.ifTrue()).or(type(otherwise, tested.ifFalse()));
      }
      case Loop loop -> loop(loop, facts);
      case Label(var name, var body) -> {
        exits.push(new Exit(name));
        yield type(body, facts).or(exits.pop().arrivals);
      }
      case Break(var label, var value) -> jump(label, type(value, facts));
      case Throw(var value) -> {
        type(value, facts);
        yield Typing.ABRUPT;
      }
      case TryCatch(var body, var name, var handler) ->
          type(body, facts).or(type(handler, facts.without(Variables.assignedIn(body))));
      case TryFinally guarded -> tryFinally(guarded, facts);
      case Lambda lambda -> closure(lambda.body(), facts);
      case NewCoroutine(var body) -> closure(body, facts);
      case Operation operation -> operation(operation, facts);
      case PrimitiveCall call when call.primitive() == ValuePrimitive.NOT -> {
        Typing operand = type(call.operands().getFirst(), facts);
        yield new Typing(
            types.keyword(), /* ifTrue= */ operand.ifFalse(), /* ifFalse= */ operand.ifTrue());
      }
      case PrimitiveCall call when call.primitive() == ValuePrimitive.CONCAT ->
          new Typing(types.keyOf(types.any()), afterParts(call, facts));
      case PrimitiveCall call when UNTYPABLE.contains(call.primitive()) ->
          untypable(call.primitive().id(), facts);
      case Term.Alias alias -> untypable("alias", facts);
      default -> new Typing(types.any(), afterParts(term, facts));
    };
  }

  private Typing untypable(String form, Facts facts) {
    return new Typing(rules.reject(position, form + " has no typing rule"), facts);
  }

  private Facts afterParts(Term term, Facts facts) {
    Facts after = facts;
    for (Term part : Subterms.of(term)) {
      after = type(part, after).after();
    }
    return after;
  }

  private Typing positioned(At at, Facts facts) {
    Position outer = position;
    position = new Position(at.line(), at.column());
    Typing typing = type(at.body(), facts);
    position = outer;
    return typing;
  }

  private Typing let(Let let, Facts facts) {
    Facts inner = facts;
    Typing last = new Typing(Type.HARMLESS, facts);
    for (Binding binding : let.bindings()) {
      last = type(binding.value(), inner);
      inner = knowing(binding.name(), last.type(), last.after());
      if (binding.name().startsWith("%")) {
        origins.put(binding.name(), originOf(binding.value()));
      }
    }
    var left = new Variable(let.bindings().getLast().name());
    Typing body =
        let.body() instanceof If(var test, var then, var otherwise)
                && operandsOf(test, Op.TO_BOOLEAN).equals(List.of(left))
            ? logical(left, last, then, otherwise)
            : type(let.body(), inner);
    return body.without(let.bindings().stream().map(Binding::name).collect(Collectors.toSet()));
  }

  /** {@code &&} and {@code ||} test a variable that holds their left side. */
  private Typing logical(Variable left, Typing value, Term then, Term otherwise) {
    Typing truthy =
        then.equals(left)
            ? new Typing(value.type(), value.ifTrue(), Facts.UNREACHED)
            : type(then, value.ifTrue());
    Typing falsy =
        otherwise.equals(left)
            ? new Typing(value.type(), Facts.UNREACHED, value.ifFalse())
            : type(otherwise, value.ifFalse());
    return truthy.or(falsy);
  }

  /** Starting from the last invariant keeps nested loops from taking exponential time. */
  private Typing loop(Loop loop, Facts facts) {
    Facts invariant = facts.or(invariants.getOrDefault(loop, Facts.UNREACHED));
    Facts before;
    do {
      before = invariant;
      invariant = before.or(type(loop.body(), before).after());
    } while (!invariant.equals(before));
    invariants.put(loop, invariant);
    return Typing.ABRUPT;
  }

  private Typing jump(String label, Typing value) {
    Facts after = value.after();
    for (Set<String> assigned : assignedByFinalizers) {
      after = after.without(assigned);
    }
    Exit exit = exits.stream().filter(each -> each.label.equals(label)).findFirst().orElseThrow();
    exit.arrivals = exit.arrivals.or(new Typing(value.type(), after));
    return Typing.ABRUPT;
  }

  private Typing tryFinally(TryFinally term, Facts facts) {
    assignedByFinalizers.push(Variables.assignedIn(term.finalizer()));
    Typing body = type(term.body(), facts).without(assignedByFinalizers.pop());
    type(term.finalizer(), facts.without(Variables.assignedIn(term.body())));
    return body;
  }

  /** T-Fun. The body runs later, so it knows only the variables that never change. */
  private Typing closure(Term body, Facts facts) {
    resultOf(body, facts);
    return new Typing(types.any(), facts);
  }

  private Type resultOf(Term body, Facts facts) {
    return type(body, new Facts(facts.without(variables.assigned()).known(), true)).type();
  }

  private Typing operation(Operation operation, Facts facts) {
    List<Term> terms = operation.operands();
    if (operation.name().equals(Op.TO_BOOLEAN.id())) {
      Typing operand = type(terms.getFirst(), facts);
      return new Typing(types.keyword(), operand.ifTrue(), operand.ifFalse());
    }
    var operands = new ArrayList<OperationRules.Operand>();
    Facts after = facts;
    for (Term term : terms) {
      Typing operand = type(term, after);
      operands.add(new OperationRules.Operand(operand.type(), originOf(term)));
      after = operand.after();
    }
    Type result = rules.apply(operation.name(), operands, position);
    if (!operandsOf(operation, Op.IS_STRICTLY_EQUAL, Op.IS_LOOSELY_EQUAL).isEmpty()) {
      return terms.get(0) instanceof Literal
          ? comparison(terms.get(1), terms.get(0), after)
          : comparison(terms.get(0), terms.get(1), after);
    }
    noteConstantFunction(operation);
    String callee = operandsOfCall(operation).isEmpty() ? "" : globalIn(terms.getFirst());
    return new Typing(constantFunctions.getOrDefault(callee, result), after);
  }

  private void noteConstantFunction(Operation operation) {
    List<Term> operands = operandsOf(operation, Op.INITIALIZE_GLOBAL);
    Lambda code = operands.isEmpty() ? null : codeOf(operands.get(1));
    if (code != null && operands.get(2).equals(new Literal(Bool.of(false)))) {
      constantFunctions.put(textOf(operands.get(0)), resultOf(code.body(), Facts.NONE));
    }
  }

  /** T-IfSafe, and its extension to {@code typeof}. */
  private Typing comparison(Term subject, Term constant, Facts facts) {
    List<Term> ofTypeof = operandsOf(subject, Op.TYPEOF);
    String name = variableIn(ofTypeof.isEmpty() ? subject : ofTypeof.getFirst());
    if (name == null || !(constant instanceof Literal(Str string))) {
      return new Typing(types.keyword(), facts);
    }
    String text = string.text();
    Type type = typeOf(name, facts);
    Type ifTrue = type;
    Type ifFalse = type;
    if (ofTypeof.isEmpty()) {
      ifFalse = type.only(each -> !(each.isString() && each.spells(text)));
    } else if (text.equals("string")) {
      ifTrue = type.only(Type.Case::isString);
      ifFalse = type.only(each -> !each.isString());
    } else if (text.equals("number")) {
      ifTrue = type.only(each -> each.kind() == Type.Kind.NUMERIC);
    } else if (text.equals("symbol")) {
      ifTrue = Type.HARMLESS;
    }
    return new Typing(types.keyword(), knowing(name, ifTrue, facts), knowing(name, ifFalse, facts));
  }

  private static @Nullable String variableIn(Term term) {
    List<Term> checked = operandsOf(term, Op.INITIALIZED);
    return bare(checked.isEmpty() ? term : checked.getFirst()) instanceof Variable(var name)
        ? name
        : null;
  }

  private Type typeOf(String variable, Facts facts) {
    return facts.known().getOrDefault(variable, types.any());
  }

  private Facts knowing(String variable, Type type, Facts facts) {
    return variables.isShared(variable) ? facts : facts.with(variable, type);
  }

  /** Where the expression stands that a term, or a variable of the desugaring, has the value of. */
  private Position originOf(Term term) {
    List<Term> converted = operandsOf(term, Op.REFERENCE_KEY, Op.TO_PROPERTY_KEY);
    return switch (term) {
      case At at -> new Position(at.line(), at.column());
      case Variable(var name) -> origins.getOrDefault(name, position);
      default -> converted.isEmpty() ? position : originOf(converted.getLast());
    };
  }
}
