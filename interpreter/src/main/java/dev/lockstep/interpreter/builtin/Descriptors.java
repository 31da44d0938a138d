package dev.lockstep.interpreter.builtin;

import static dev.lockstep.interpreter.value.PropertyKey.key;
import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.PropertyDescriptor;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import org.jspecify.annotations.Nullable;

/** Converts between property descriptors and the objects that stand for them in a program. */
public final class Descriptors {
  private static final Str VALUE = key("value");
  private static final Str WRITABLE = key("writable");
  private static final Str GET = key("get");
  private static final Str SET = key("set");
  private static final Str ENUMERABLE = key("enumerable");
  private static final Str CONFIGURABLE = key("configurable");

  private final Agent agent;
  private final Operations ops;

  public Descriptors(Agent agent) {
    this.agent = agent;
    this.ops = agent.operations();
  }

  /** sec-frompropertydescriptor */
  public Value fromPropertyDescriptor(@Nullable PropertyDescriptor descriptor) {
    if (descriptor == null) {
      return UNDEFINED;
    }
    var object = new JsObject(agent.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    writeField(object, VALUE, descriptor.value());
    writeFlag(object, WRITABLE, descriptor.writable());
    writeField(object, GET, descriptor.getter());
    writeField(object, SET, descriptor.setter());
    writeFlag(object, ENUMERABLE, descriptor.enumerable());
    writeFlag(object, CONFIGURABLE, descriptor.configurable());
    return object;
  }

  /** sec-topropertydescriptor */
  public PropertyDescriptor toPropertyDescriptor(Value argument) {
    if (!(argument instanceof JsObject object)) {
      throw ops.typeError("A property descriptor must be an object, not " + argument);
    }
    Boolean enumerable = readFlag(object, ENUMERABLE);
    Boolean configurable = readFlag(object, CONFIGURABLE);
    Value value = readField(object, VALUE);
    Boolean writable = readFlag(object, WRITABLE);
    Value getter = readFunction(object, GET);
    Value setter = readFunction(object, SET);
    var descriptor =
        new PropertyDescriptor(value, getter, setter, writable, enumerable, configurable);
    if (descriptor.isAccessor() && descriptor.isData()) {
      throw ops.typeError("A descriptor with 'get' or 'set' cannot have 'value' or 'writable'");
    }
    return descriptor;
  }

  private void writeField(JsObject object, Str name, @Nullable Value field) {
    if (field != null) {
      ops.createDataPropertyOrThrow(object, name, field);
    }
  }

  private void writeFlag(JsObject object, Str name, @Nullable Boolean flag) {
    writeField(object, name, flag == null ? null : Bool.of(flag));
  }

  private @Nullable Value readField(JsObject object, Str name) {
    return ops.hasProperty(object, name) ? ops.get(object, name) : null;
  }

  private @Nullable Boolean readFlag(JsObject object, Str name) {
    Value field = readField(object, name);
    return field == null ? null : ops.toBoolean(field);
  }

  private @Nullable Value readFunction(JsObject object, Str name) {
    Value field = readField(object, name);
    if (field != null && !field.isUndefined() && !field.isCallable()) {
      throw ops.typeError("A descriptor's '" + name + "' must be a function or undefined");
    }
    return field;
  }
}
