package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.core.Term.Alias;
import dev.lockstep.interpreter.core.Term.Apply;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.At;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.Break;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Delegate;
import dev.lockstep.interpreter.core.Term.Field;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.IntrinsicOf;
import dev.lockstep.interpreter.core.Term.Invoke;
import dev.lockstep.interpreter.core.Term.Label;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Literal;
import dev.lockstep.interpreter.core.Term.Loop;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.NewRecord;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.core.Term.PrimitiveCall;
import dev.lockstep.interpreter.core.Term.Resume;
import dev.lockstep.interpreter.core.Term.Sequence;
import dev.lockstep.interpreter.core.Term.SetField;
import dev.lockstep.interpreter.core.Term.Suspend;
import dev.lockstep.interpreter.core.Term.TailCall;
import dev.lockstep.interpreter.core.Term.Throw;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.TryFinally;
import dev.lockstep.interpreter.core.Term.Variable;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.List;

/** Writes a term in the concrete syntax that {@link CoreParser} reads back. */
public final class CorePrinter {
  private CorePrinter() {}

  public static String print(Term term) {
    return DatumWriter.write(datum(term));
  }

  private static Datum datum(Term term) {
    return switch (term) {
      case Literal(Str string) -> new Datum.Quoted(0, string.text());
      case Literal(var value) -> word(Literals.spell(value));
      case IntrinsicOf(var intrinsic) -> form("intrinsic", word(intrinsic.id()), List.of());
      case Variable(var name) -> word(name);
      case CellOf(var name) -> form("cell-of", word(name), List.of());
      case Let(var bindings, var body) -> form("let", bindings(bindings), steps(body));
      case Alias(var bindings, var body) -> form("alias", bindings(bindings), steps(body));
      case Sequence(var terms) -> form("do", terms);
      case If(var test, var then, var otherwise) -> form("if", List.of(test, then, otherwise));
      case Loop(var body) -> form("loop", steps(body));
      case Label(var name, var body) -> form("label", word(name), steps(body));
      case TryCatch(var body, var name, var handler) ->
          group(List.of(word("try-catch"), datum(body), word(name), datum(handler)));
      case TryFinally(var body, var finalizer) -> form("try-finally", List.of(body, finalizer));
      case Lambda(var parameters, var body) ->
          form("lambda", group(parameters.stream().map(CorePrinter::word).toList()), steps(body));
      case NewCoroutine(var body) -> form("coroutine", steps(body));
      case At(var line, var column, var body) -> form("at", word(line + ":" + column), steps(body));
      case Delegate(var coroutine) -> form("delegate", List.of(coroutine));
      case Assign assign -> form("assign", word(assign.name()), assign.operands());
      case Break jump -> form("break", word(jump.label()), jump.operands());
      case Throw raise -> form("throw", raise.operands());
      case Suspend suspend -> form("suspend", suspend.operands());
      case Resume resume -> form("resume", resume.operands());
      case Apply(var operands) -> form("apply", operands);
      case Operation(var name, var operands) -> form(name, operands);
      case PrimitiveCall(var primitive, var operands) -> form(primitive.id(), operands);
      case Invoke invoke -> form("invoke", invoke.operands());
      case TailCall call -> form("tail-call", call.operands());
      case NewRecord(var fields, var values) -> newRecord(fields, values);
      case Field(var record, var name) -> group(List.of(word("field"), datum(record), word(name)));
      case SetField(var record, var name, var value) ->
          group(List.of(word("set-field"), datum(record), word(name), datum(value)));
    };
  }

  private static List<Term> steps(Term body) {
    return body instanceof Sequence(var terms) ? terms : List.of(body);
  }

  private static Datum bindings(List<Binding> bindings) {
    return group(bindings.stream().map(each -> form(each.name(), List.of(each.value()))).toList());
  }

  private static Datum newRecord(List<String> fields, List<Term> values) {
    var items = new ArrayList<>(List.of(word("record")));
    for (int index = 0; index < fields.size(); index++) {
      items.add(form(fields.get(index), List.of(values.get(index))));
    }
    return group(items);
  }

  private static Datum form(String head, List<Term> operands) {
    return form(List.of(word(head)), operands);
  }

  private static Datum form(String head, Datum subject, List<Term> operands) {
    return form(List.of(word(head), subject), operands);
  }

  private static Datum form(List<Datum> opening, List<Term> operands) {
    var items = new ArrayList<>(opening);
    operands.forEach(operand -> items.add(datum(operand)));
    return group(items);
  }

  private static Datum word(String text) {
    return new Datum.Word(0, text);
  }

  private static Datum group(List<Datum> items) {
    return new Datum.Group(0, items);
  }
}
