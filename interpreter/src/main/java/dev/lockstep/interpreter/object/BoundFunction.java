package dev.lockstep.interpreter.object;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.HasRealm;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import java.util.Arrays;

/** sec-bound-function-exotic-objects */
public final class BoundFunction extends JsObject implements HasRealm {
  private final Agent agent;
  private final JsObject target;
  private final Value boundThis;
  private final Value[] boundArguments;
  private final boolean constructor;

  /** sec-boundfunctioncreate */
  public BoundFunction(Agent agent, JsObject target, Value boundThis, Value[] boundArguments) {
    super(target.getPrototypeOf());
    this.agent = agent;
    this.target = target;
    this.boundThis = boundThis;
    this.boundArguments = boundArguments;
    this.constructor = target.isConstructor();
  }

  public JsObject target() {
    return target;
  }

  @Override
  public boolean isCallable() {
    return true;
  }

  @Override
  public boolean isConstructor() {
    return constructor;
  }

  @Override
  public Realm functionRealm() {
    return agent.within(agent.realm(), ((HasRealm) target)::functionRealm);
  }

  /** sec-bound-function-exotic-objects-call-thisargument-argumentslist */
  @Override
  public Value call(Value receiver, Value... arguments) {
    return agent.within(
        agent.realm(), () -> agent.operations().call(target, boundThis, afterBound(arguments)));
  }

  /** sec-bound-function-exotic-objects-construct-argumentslist-newtarget */
  @Override
  public JsObject construct(Value[] arguments, JsObject newTarget) {
    return agent.within(
        agent.realm(),
        () ->
            agent
                .operations()
                .construct(target, afterBound(arguments), equals(newTarget) ? target : newTarget));
  }

  private Value[] afterBound(Value[] arguments) {
    Value[] all = Arrays.copyOf(boundArguments, boundArguments.length + arguments.length);
    System.arraycopy(arguments, 0, all, boundArguments.length, arguments.length);
    return all;
  }
}
