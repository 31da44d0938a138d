package dev.lockstep.interpreter.object;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Stuck;

/** sec-built-in-function-objects */
public class BuiltinFunction extends FunctionObject {
  /** The steps of a built-in function. */
  public interface Behaviour {
    Value run(Call call);
  }

  private final String initialName;
  private final Behaviour behaviour;
  private final boolean constructor;

  /** sec-createbuiltinfunction */
  public BuiltinFunction(Realm realm, String name, int length, Behaviour behaviour) {
    this(realm, realm.intrinsic(Intrinsic.FUNCTION_PROTOTYPE), name, length, behaviour, false);
  }

  public BuiltinFunction(
      Realm realm,
      JsObject prototype,
      String name,
      int length,
      Behaviour behaviour,
      boolean constructor) {
    super(realm, prototype, length, Str.of(name));
    this.initialName = name;
    this.behaviour = behaviour;
    this.constructor = constructor;
  }

  @Override
  public final boolean isConstructor() {
    return constructor;
  }

  @Override
  public final String sourceText() {
    return "function " + initialName + "() { [native code] }";
  }

  @Override
  public final Value call(Value receiver, Value... arguments) {
    return PendingCall.complete(runSteps(new Call(this, receiver, arguments, null)));
  }

  @Override
  public final JsObject construct(Value[] arguments, JsObject newTarget) {
    return Stuck.unless(JsObject.class, runSteps(new Call(this, UNDEFINED, arguments, newTarget)));
  }

  /** sec-builtincallorconstruct */
  Value runSteps(Call call) {
    Agent agent = functionRealm().agent();
    Realm caller = agent.enter(functionRealm());
    try {
      return behaviour.run(call);
    } finally {
      agent.leave(caller);
    }
  }
}
