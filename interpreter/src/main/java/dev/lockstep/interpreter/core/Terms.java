package dev.lockstep.interpreter.core;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;
import static dev.lockstep.interpreter.value.spec.Uninitialized.UNINITIALIZED;

import dev.lockstep.interpreter.core.Term.Alias;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.Break;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Delegate;
import dev.lockstep.interpreter.core.Term.Field;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.IntrinsicOf;
import dev.lockstep.interpreter.core.Term.Label;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Literal;
import dev.lockstep.interpreter.core.Term.Loop;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.NewRecord;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.core.Term.PrimitiveCall;
import dev.lockstep.interpreter.core.Term.Sequence;
import dev.lockstep.interpreter.core.Term.Suspend;
import dev.lockstep.interpreter.core.Term.Throw;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.TryFinally;
import dev.lockstep.interpreter.core.Term.Variable;
import dev.lockstep.interpreter.primitive.Primitive;
import dev.lockstep.interpreter.primitive.ValuePrimitive;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The vocabulary for building terms, so that a desugaring looks like its result. */
public final class Terms {
  private Terms() {}

  public static Term undefined() {
    return new Literal(UNDEFINED);
  }

  public static Term uninitialized() {
    return new Literal(UNINITIALIZED);
  }

  public static Term literal(Value value) {
    return new Literal(value);
  }

  public static Term bool(boolean value) {
    return new Literal(Bool.of(value));
  }

  public static Term number(double value) {
    return new Literal(Num.of(value));
  }

  public static Term string(String text) {
    return new Literal(Str.of(text));
  }

  public static Term intrinsic(Intrinsic intrinsic) {
    return new IntrinsicOf(intrinsic);
  }

  public static Term variable(String name) {
    return new Variable(name);
  }

  public static Term cellOf(String name) {
    return new CellOf(name);
  }

  public static Term assign(String name, Term value) {
    return new Assign(name, value);
  }

  public static Term let(String name, Term value, Term... body) {
    return let(List.of(new Binding(name, value)), sequence(body));
  }

  /** Directly nested lets become one. */
  public static Term let(List<Binding> bindings, Term body) {
    if (body instanceof Let inner) {
      var all = new ArrayList<>(bindings);
      all.addAll(inner.bindings());
      return new Let(List.copyOf(all), inner.body());
    }
    return bindings.isEmpty() ? body : new Let(List.copyOf(bindings), body);
  }

  /** Binds the names, in order, to the cells in a list. */
  public static Term alias(List<String> names, Term cells, Term body) {
    var bindings = new ArrayList<Binding>();
    for (String name : names) {
      bindings.add(new Binding(name, at(cells, bindings.size())));
    }
    return bindings.isEmpty() ? body : new Alias(List.copyOf(bindings), body);
  }

  public static Term sequence(Term... terms) {
    return sequence(Arrays.asList(terms));
  }

  /** Flattens nested sequences, and drops literals whose value is unused. */
  public static Term sequence(List<Term> terms) {
    var flat = new ArrayList<Term>();
    for (Term term : terms) {
      if (!flat.isEmpty() && flat.getLast() instanceof Literal) {
        flat.removeLast();
      }
      flat.addAll(term instanceof Sequence nested ? nested.terms() : List.of(term));
    }
    return switch (flat.size()) {
      case 0 -> undefined();
      case 1 -> flat.getFirst();
      default -> new Sequence(List.copyOf(flat));
    };
  }

  public static Term branch(Term test, Term then, Term otherwise) {
    return new If(test, then, otherwise);
  }

  public static Term when(Term test, Term... then) {
    return new If(test, sequence(then), undefined());
  }

  public static Term unless(Term test, Term... otherwise) {
    return new If(test, undefined(), sequence(otherwise));
  }

  public static Term loop(Term... body) {
    return new Loop(sequence(body));
  }

  public static Term label(String name, Term... body) {
    return new Label(name, sequence(body));
  }

  public static Term breakTo(String label, Term value) {
    return new Break(label, value);
  }

  public static Term raise(Term value) {
    return new Throw(value);
  }

  public static Term tryCatch(Term body, String name, Term... handler) {
    return new TryCatch(body, name, sequence(handler));
  }

  public static Term tryFinally(Term body, Term finalizer) {
    return new TryFinally(body, finalizer);
  }

  public static Term lambda(List<String> parameters, Term body) {
    return new Lambda(parameters, body);
  }

  public static Term coroutine(Term body) {
    return new NewCoroutine(body);
  }

  public static Term suspend(Term value) {
    return new Suspend(value);
  }

  public static Term delegate(Term coroutine) {
    return new Delegate(coroutine);
  }

  public static Term call(Op operation, Term... operands) {
    return new Operation(operation.id(), List.of(operands));
  }

  public static Term primitive(Primitive primitive, Term... operands) {
    return new PrimitiveCall(primitive, List.of(operands));
  }

  public static Term not(Term test) {
    return primitive(ValuePrimitive.NOT, test);
  }

  public static Term isUndefined(Term value) {
    return primitive(ValuePrimitive.IS_UNDEFINED, value);
  }

  public static Term list(Term... items) {
    return primitive(ValuePrimitive.LIST, items);
  }

  public static Term list(List<Term> items) {
    return new PrimitiveCall(ValuePrimitive.LIST, List.copyOf(items));
  }

  public static Term at(Term list, int index) {
    return primitive(ValuePrimitive.AT, list, number(index));
  }

  public static Term record(List<String> fields, Term... values) {
    return new NewRecord(fields, List.of(values));
  }

  public static Term field(Term record, String name) {
    return new Field(record, name);
  }
}
