package dev.lockstep.interpreter.machine.shortcut;

import dev.lockstep.interpreter.object.ArrayObject;
import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.ListValue;
import java.util.List;
import java.util.function.Function;

/**
 * The library's calls of the prelude, with shortcuts. It is only right for the standard prelude.
 */
public final class ShortcutOperations extends Operations {
  private final Agent agent;

  public ShortcutOperations(Agent agent, Function<Op, Closure> prelude) {
    super(agent, prelude);
    this.agent = agent;
  }

  @Override
  public boolean toBoolean(Value argument) {
    return OperatorShortcuts.isTruthy(argument);
  }

  @Override
  public double toNumber(Value argument) {
    return argument instanceof Num number ? number.value() : super.toNumber(argument);
  }

  @Override
  public double toIntegerOrInfinity(Value argument) {
    return isNatural(argument) ? Math.abs(toNumber(argument)) : super.toIntegerOrInfinity(argument);
  }

  @Override
  public int toInt32(Value argument) {
    return Num.wrapToInt32(toNumber(argument));
  }

  @Override
  public long toUint32(Value argument) {
    return Integer.toUnsignedLong(toInt32(argument));
  }

  @Override
  public long toLength(Value argument) {
    return isNatural(argument) ? (long) toNumber(argument) : super.toLength(argument);
  }

  @Override
  public Str toStr(Value argument) {
    if (argument instanceof Str string) {
      return string;
    }
    return argument instanceof Num ? Str.of(argument.toString()) : super.toStr(argument);
  }

  @Override
  public JsObject toObject(Value argument) {
    return argument instanceof JsObject object ? object : super.toObject(argument);
  }

  @Override
  public PropertyKey toPropertyKey(Value argument) {
    return argument instanceof PropertyKey key ? key : super.toPropertyKey(argument);
  }

  @Override
  public Value requireObjectCoercible(Value argument) {
    return argument.isNullish() ? super.requireObjectCoercible(argument) : argument;
  }

  @Override
  public boolean isStrictlyEqual(Value x, Value y) {
    return OperatorShortcuts.isStrictlyEqual(x, y);
  }

  @Override
  public Value get(JsObject object, PropertyKey key) {
    return key.isArrayIndex() ? get(object, key.arrayIndex()) : object.get(key, object);
  }

  @Override
  public Value get(JsObject object, long index) {
    return PropertyShortcuts.element(object, index);
  }

  @Override
  public void set(JsObject object, PropertyKey key, Value value) {
    if (object instanceof ArrayObject array
        && key.equals(ArrayObject.LENGTH)
        && isNatural(value)
        && array.resize(toLength(value))) {
      return;
    }
    if (!PropertyShortcuts.setElement(object, key.arrayIndex(), value)
        && !object.set(key, value, object)) {
      run(Op.REQUIRE_ASSIGNED, Bool.FALSE, key, Bool.TRUE);
    }
  }

  @Override
  public void createDataPropertyOrThrow(JsObject object, PropertyKey key, Value value) {
    if (!PropertyShortcuts.addOwn(object, key, value)) {
      super.createDataPropertyOrThrow(object, key, value);
    }
  }

  @Override
  public boolean moveElementsAtOnce(JsObject object, long from, long to, long count) {
    return object instanceof ArrayObject array && array.moveElements(from, to, count);
  }

  @Override
  public boolean hasProperty(JsObject object, PropertyKey key) {
    return object.hasProperty(key);
  }

  @Override
  public boolean hasOwnProperty(JsObject object, PropertyKey key) {
    return object.getOwnProperty(key) != null;
  }

  @Override
  public Value call(Value function, Value receiver, Value... arguments) {
    return function instanceof JsObject callee && callee.isCallable()
        ? callee.call(receiver, arguments)
        : super.call(function, receiver, arguments);
  }

  @Override
  public long lengthOfArrayLike(JsObject object) {
    return object instanceof ArrayObject array
        ? array.length()
        : toLength(get(object, ArrayObject.LENGTH));
  }

  @Override
  public JsObject createArrayFromList(List<? extends Value> elements) {
    return ArrayObject.of(agent, elements.toArray(new Value[0]));
  }

  @Override
  public Value[] createListFromArrayLike(Value arrayLike) {
    if (!(arrayLike instanceof ArrayObject array && array.length() <= ListValue.MAX_SIZE)) {
      return super.createListFromArrayLike(arrayLike);
    }
    var values = new Value[(int) array.length()];
    for (int index = 0; index < values.length; index++) {
      values[index] = get(array, index);
    }
    return values;
  }

  private static boolean isNatural(Value value) {
    return value instanceof Num number && number.isNaturalInt();
  }
}
