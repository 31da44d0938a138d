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

  private static List<Term> valuesThen(List<Binding> bindings, Term body) {
    var parts = new ArrayList<Term>();
    bindings.forEach(binding -> parts.add(binding.value()));
    parts.add(body);
    return parts;
  }
}
