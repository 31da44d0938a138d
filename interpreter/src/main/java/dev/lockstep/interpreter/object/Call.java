package dev.lockstep.interpreter.object;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.ListValue;
import org.jspecify.annotations.Nullable;

/** One call of a built-in function. The new target is null unless it is called as a constructor. */
public final class Call {
  private final JsObject callee;
  private final Value receiver;
  private final Value[] arguments;
  private final @Nullable JsObject newTarget;

  Call(JsObject callee, Value receiver, Value[] arguments, @Nullable JsObject newTarget) {
    this.callee = callee;
    this.receiver = receiver;
    this.arguments = arguments;
    this.newTarget = newTarget;
  }

  public JsObject callee() {
    return callee;
  }

  public Value receiver() {
    return receiver;
  }

  public @Nullable JsObject newTarget() {
    return newTarget;
  }

  public int count() {
    return arguments.length;
  }

  /** Undefined if the argument is not present. */
  public Value argument(int index) {
    return index < arguments.length ? arguments[index] : UNDEFINED;
  }

  /** A copy of the arguments from {@code start} on. */
  public Value[] argumentsFrom(int start) {
    return new ListValue(arguments).from(start);
  }
}
