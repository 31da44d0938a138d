package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.core.Term.Alias;
import dev.lockstep.interpreter.core.Term.At;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Delegate;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.IntrinsicOf;
import dev.lockstep.interpreter.core.Term.Label;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Literal;
import dev.lockstep.interpreter.core.Term.Loop;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.Sequence;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.TryFinally;
import dev.lockstep.interpreter.core.Term.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The direct parts of a term, for walks that ignore scope. */
public final class Subterms {
  private Subterms() {}

  public static List<Term> of(Term term) {
    return switch (term) {
      case Term.Strict strict -> strict.operands();
      case Literal literal -> List.of();
      case IntrinsicOf intrinsic -> List.of();
      case Variable variable -> List.of();
      case CellOf cell -> List.of();
      case Let(var bindings, var body) -> valuesThen(bindings, body);
      case Alias(var bindings, var body) -> valuesThen(bindings, body);
      case Sequence(var terms) -> terms;
      case If(var test, var then, var otherwise) -> List.of(test, then, otherwise);
      case Loop(var body) -> List.of(body);
      case Label label -> List.of(label.body());
      case TryCatch attempt -> List.of(attempt.body(), attempt.handler());
      case TryFinally(var body, var finalizer) -> List.of(body, finalizer);
      case Lambda lambda -> List.of(lambda.body());
      case NewCoroutine(var body) -> List.of(body);
      case At at -> List.of(at.body());
      case Delegate(var coroutine) -> List.of(coroutine);
    };
  }

  /** The same form, with each direct part changed, in the order of {@link #of}. */
  public static Term map(Term term, UnaryOperator<Term> change) {
    List<Term> parts = of(term).stream().map(change).toList();
    return switch (term) {
      case Term.Strict strict -> withOperands(strict, parts);
      case Literal literal -> term;
      case IntrinsicOf intrinsic -> term;
      case Variable variable -> term;
      case CellOf cell -> term;
      case Let let -> new Let(withValues(let.bindings(), parts), parts.getLast());
      case Alias alias -> new Alias(withValues(alias.bindings(), parts), parts.getLast());
      case Sequence sequence -> new Sequence(parts);
      case If form -> new If(parts.get(0), parts.get(1), parts.get(2));
      case Loop loop -> new Loop(parts.get(0));
      case Label label -> new Label(label.name(), parts.get(0));
      case TryCatch attempt -> new TryCatch(parts.get(0), attempt.name(), parts.get(1));
      case TryFinally attempt -> new TryFinally(parts.get(0), parts.get(1));
      case Lambda lambda -> new Lambda(lambda.parameters(), parts.get(0));
      case NewCoroutine coroutine -> new NewCoroutine(parts.get(0));
      case At at -> new At(at.line(), at.column(), parts.get(0));
      case Delegate delegate -> new Delegate(parts.get(0));
    };
  }

  private static Term withOperands(Term.Strict form, List<Term> in) {
    return switch (form) {
      case Term.Assign assign -> new Term.Assign(assign.name(), in.get(0));
      case Term.Break jump -> new Term.Break(jump.label(), in.get(0));
      case Term.Throw raise -> new Term.Throw(in.get(0));
      case Term.Suspend suspend -> new Term.Suspend(in.get(0));
      case Term.Resume resume -> new Term.Resume(in.get(0), in.get(1));
      case Term.Apply apply -> new Term.Apply(in);
      case Term.Operation operation -> new Term.Operation(operation.name(), in);
      case Term.PrimitiveCall call -> new Term.PrimitiveCall(call.primitive(), in);
      case Term.Invoke invoke -> new Term.Invoke(in.get(0), in.get(1), in.get(2), in.get(3));
      case Term.TailCall call -> new Term.TailCall(in.get(0), in.get(1), in.get(2));
      case Term.NewRecord record -> new Term.NewRecord(record.fields(), in);
      case Term.Field field -> new Term.Field(in.get(0), field.name());
      case Term.SetField field -> new Term.SetField(in.get(0), field.name(), in.get(1));
    };
  }

  private static List<Binding> withValues(List<Binding> bindings, List<Term> values) {
    return IntStream.range(0, bindings.size())
        .mapToObj(index -> new Binding(bindings.get(index).name(), values.get(index)))
        .toList();
  }

  private static List<Term> valuesThen(List<Binding> bindings, Term body) {
    var parts = new ArrayList<Term>();
    bindings.forEach(binding -> parts.add(binding.value()));
    parts.add(body);
    return parts;
  }
}
