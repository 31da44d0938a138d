package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.Loop;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One layer of the evaluation context: a term with a hole. */
sealed interface Frame {
  /** The values are those of the operands before {@code index}. */
  @SuppressWarnings("ArrayRecordComponent") // It is filled in place, and never compared.
  record InOperand(Term.Strict form, Value[] values, int index, Environment environment)
      implements Frame {}

  record InBinding(
      List<Binding> bindings, int index, boolean alias, Term body, Environment environment)
      implements Frame {}

  record InSequence(List<Term> terms, int index, Environment environment) implements Frame {}

  record InTest(If form, Environment environment) implements Frame {}

  record InLoop(Loop form, Environment environment) implements Frame {}

  record InLabel(String name) implements Frame {}

  record InTry(TryCatch form, Environment environment) implements Frame {}

  record BeforeFinalizer(Term finalizer, Environment environment) implements Frame {}

  record InFinalizer(Focus interrupted) implements Frame {}

  /** No break and no suspension gets past it. */
  record InClosure() implements Frame {}

  record InFunction(@Nullable Realm caller) implements Frame {}

  record InCoroutine(SteppedCoroutine coroutine, @Nullable Realm caller) implements Frame {}
}
