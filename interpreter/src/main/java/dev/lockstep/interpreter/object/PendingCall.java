package dev.lockstep.interpreter.object;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.ListValue;
import dev.lockstep.interpreter.value.spec.Stuck;

/** The value of a {@code tail-call}: a call to make once the running function has returned. */
public final class PendingCall extends SpecValue {
  private final JsObject callee;
  private final Value receiver;
  private final ListValue arguments;

  public PendingCall(Value callee, Value receiver, Value arguments) {
    this.callee = callable(callee);
    this.receiver = receiver;
    this.arguments = Stuck.unless(ListValue.class, arguments);
  }

  /** The core has no rule for calling anything else. */
  public static JsObject callable(Value callee) {
    if (callee instanceof JsObject function && function.isCallable()) {
      return function;
    }
    throw new Stuck("expected a function but found " + callee);
  }

  public JsObject callee() {
    return callee;
  }

  public Value receiver() {
    return receiver;
  }

  public ListValue arguments() {
    return arguments;
  }
}
