package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.object.PendingCall;
import dev.lockstep.interpreter.object.ScriptFunction;
import dev.lockstep.interpreter.stepper.Focus.Breaking;
import dev.lockstep.interpreter.stepper.Focus.Evaluating;
import dev.lockstep.interpreter.stepper.Focus.Redex;
import dev.lockstep.interpreter.stepper.Focus.Returning;
import dev.lockstep.interpreter.stepper.Focus.Throwing;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.Coroutine;
import dev.lockstep.interpreter.value.spec.RecordValue;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * When a rule applies, given the focus and the innermost frame. The premises are stated apart from
 * {@link Reduction}, where the order of the arms would hide an overlap.
 */
record Premise(Rule rule, BiPredicate<Focus, Frame> holds) {
  static final List<Premise> ALL =
      List.of(
          evaluating(Rule.LITERAL, Term.Literal.class),
          evaluating(Rule.INTRINSIC, Term.IntrinsicOf.class),
          evaluating(Rule.VARIABLE, Term.Variable.class),
          evaluating(Rule.CELL_OF, Term.CellOf.class),
          evaluating(Rule.LAMBDA, Term.Lambda.class),
          evaluating(Rule.COROUTINE, Term.NewCoroutine.class),
          evaluating(Rule.POSITION, Term.At.class),
          evaluating(Rule.DELEGATE, Term.Delegate.class),
          evaluating(Rule.FOCUS, Term.Let.class),
          evaluating(Rule.FOCUS, Term.Alias.class),
          evaluating(Rule.FOCUS, Term.Sequence.class),
          evaluating(Rule.FOCUS, Term.If.class),
          evaluating(Rule.FOCUS, Term.Loop.class),
          evaluating(Rule.FOCUS, Term.Label.class),
          evaluating(Rule.FOCUS, Term.TryCatch.class),
          evaluating(Rule.FOCUS, Term.TryFinally.class),
          evaluating(Rule.FOCUS, Term.Strict.class),
          redex(Rule.ASSIGN, Term.Assign.class, Value.class),
          redex(Rule.RECORD, Term.NewRecord.class, Value.class),
          redex(Rule.FIELD, Term.Field.class, RecordValue.class),
          redex(Rule.SET_FIELD, Term.SetField.class, RecordValue.class),
          redex(Rule.PRIMITIVE, Term.PrimitiveCall.class, Value.class),
          redex(Rule.APPLY, Term.Apply.class, Closure.class),
          redex(Rule.OPERATION, Term.Operation.class, Value.class),
          redex(Rule.INVOKE, Term.Invoke.class, ScriptFunction.class),
          new Premise(Rule.INVOKE_BUILTIN, (focus, frame) -> invokesBuiltIn(focus)),
          redex(Rule.TAIL_CALL, Term.TailCall.class, Value.class),
          redex(Rule.BREAK, Term.Break.class, Value.class),
          redex(Rule.THROW, Term.Throw.class, Value.class),
          redex(Rule.RESUME, Term.Resume.class, Coroutine.class),
          redex(Rule.SUSPEND, Term.Suspend.class, Value.class),
          returning(Rule.FOCUS, (value, frame) -> frame instanceof Frame.InOperand),
          returning(
              Rule.LET, (value, frame) -> frame instanceof Frame.InBinding let && !let.alias()),
          returning(
              Rule.ALIAS,
              (value, frame) ->
                  frame instanceof Frame.InBinding let && let.alias() && value instanceof Cell),
          returning(Rule.SEQUENCE, (value, frame) -> frame instanceof Frame.InSequence),
          returning(
              Rule.IF_TRUE,
              (value, frame) -> frame instanceof Frame.InTest && value.equals(Bool.of(true))),
          returning(
              Rule.IF_FALSE,
              (value, frame) -> frame instanceof Frame.InTest && value.equals(Bool.of(false))),
          returning(Rule.LOOP, (value, frame) -> frame instanceof Frame.InLoop),
          returning(Rule.PASS, (value, frame) -> frame instanceof Frame.InLabel),
          returning(Rule.PASS, (value, frame) -> frame instanceof Frame.InTry),
          returning(Rule.PASS, (value, frame) -> frame instanceof Frame.InClosure),
          returning(Rule.FINALLY_DONE, (value, frame) -> frame instanceof Frame.InFinalizer),
          returning(
              Rule.RETURN,
              (value, frame) ->
                  frame instanceof Frame.InFunction && !(value instanceof PendingCall)),
          returning(
              Rule.RETURN_TAIL_CALL,
              (value, frame) -> frame instanceof Frame.InFunction && value instanceof PendingCall),
          new Premise(
              Rule.FINALLY,
              (focus, frame) ->
                  frame instanceof Frame.BeforeFinalizer
                      && (ends(focus) || focus instanceof Breaking)),
          new Premise(
              Rule.FINISH, (focus, frame) -> frame instanceof Frame.InCoroutine && ends(focus)),
          new Premise(
              Rule.CATCH,
              (focus, frame) -> focus instanceof Throwing && frame instanceof Frame.InTry),
          new Premise(Rule.BREAK_ARRIVES, Premise::arrives),
          new Premise(Rule.UNWIND, Premise::unwinds));

  private static Premise evaluating(Rule rule, Class<? extends Term> form) {
    return new Premise(
        rule, (focus, frame) -> focus instanceof Evaluating next && form.isInstance(next.term()));
  }

  private static Premise redex(
      Rule rule, Class<? extends Term> form, Class<? extends Value> first) {
    return new Premise(
        rule,
        (focus, frame) ->
            focus instanceof Redex redex
                && form.isInstance(redex.form())
                && (redex.operands().length == 0 || first.isInstance(redex.operands()[0])));
  }

  private static Premise returning(Rule rule, BiPredicate<Value, Frame> holds) {
    return new Premise(
        rule, (focus, frame) -> focus instanceof Returning(var value) && holds.test(value, frame));
  }

  private static boolean invokesBuiltIn(Focus focus) {
    return focus instanceof Redex redex
        && redex.form() instanceof Term.Invoke
        && redex.operands()[0].isCallable()
        && !(redex.operands()[0] instanceof ScriptFunction);
  }

  private static boolean ends(Focus focus) {
    return focus instanceof Returning || focus instanceof Throwing;
  }

  private static boolean arrives(Focus focus, Frame frame) {
    return focus instanceof Breaking jump
        && frame instanceof Frame.InLabel(var name)
        && name.equals(jump.label());
  }

  private static boolean unwinds(Focus focus, Frame frame) {
    if (frame instanceof Frame.BeforeFinalizer || frame instanceof Frame.InCoroutine) {
      return false;
    }
    return (focus instanceof Throwing && !(frame instanceof Frame.InTry))
        || (focus instanceof Breaking
            && !(frame instanceof Frame.InClosure)
            && !arrives(focus, frame));
  }
}
