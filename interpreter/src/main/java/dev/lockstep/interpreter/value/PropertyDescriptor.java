package dev.lockstep.interpreter.value;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import org.jspecify.annotations.Nullable;

/** sec-property-descriptor-specification-type. An absent field is null. */
public record PropertyDescriptor(
    @Nullable Value value,
    @Nullable Value getter,
    @Nullable Value setter,
    @Nullable Boolean writable,
    @Nullable Boolean enumerable,
    @Nullable Boolean configurable) {
  /** A complete descriptor: of an accessor property if the content is an {@link Accessor}. */
  public static PropertyDescriptor of(Value content, Attributes attributes) {
    return content instanceof Accessor accessor
        ? new PropertyDescriptor(
            null,
            accessor.getter(),
            accessor.setter(),
            null,
            attributes.enumerable(),
            attributes.configurable())
        : new PropertyDescriptor(
            content,
            null,
            null,
            attributes.writable(),
            attributes.enumerable(),
            attributes.configurable());
  }

  public static PropertyDescriptor ofValueOnly(Value value) {
    return new PropertyDescriptor(value, null, null, null, null, null);
  }

  public PropertyDescriptor withValue(Value newValue) {
    return new PropertyDescriptor(newValue, getter, setter, writable, enumerable, configurable);
  }

  public PropertyDescriptor withWritable(boolean newWritable) {
    return new PropertyDescriptor(value, getter, setter, newWritable, enumerable, configurable);
  }

  /** sec-isaccessordescriptor */
  public boolean isAccessor() {
    return getter != null || setter != null;
  }

  /** sec-isdatadescriptor */
  public boolean isData() {
    return value != null || writable != null;
  }

  public boolean isWritable() {
    return writable != null && writable;
  }

  public boolean isEnumerable() {
    return enumerable != null && enumerable;
  }

  public boolean isConfigurable() {
    return configurable != null && configurable;
  }

  public boolean saysReadOnly() {
    return writable != null && !writable;
  }

  /** The value or the {@link Accessor}, with undefined for what is absent. */
  public Value content() {
    return isAccessor()
        ? new Accessor(orUndefined(getter), orUndefined(setter))
        : orUndefined(value);
  }

  public Attributes attributes() {
    return Attributes.of(isWritable(), isEnumerable(), isConfigurable());
  }

  /** sec-completepropertydescriptor */
  public PropertyDescriptor completed() {
    return of(content(), attributes());
  }

  /** sec-iscompatiblepropertydescriptor: the checks of sec-validateandapplypropertydescriptor. */
  public boolean isCompatible(boolean extensible, @Nullable PropertyDescriptor current) {
    if (current == null) {
      return extensible;
    }
    if (current.isConfigurable()) {
      return true;
    }
    if (isConfigurable() || !keeps(enumerable, current.enumerable)) {
      return false;
    }
    if (current.isAccessor()) {
      return !isData() && keeps(getter, current.getter) && keeps(setter, current.setter);
    }
    return !isAccessor()
        && (current.isWritable() || (!isWritable() && keeps(value, current.value)));
  }

  /** This descriptor, with its absent fields taken from the property that it redefines. */
  PropertyDescriptor over(PropertyDescriptor current) {
    return new PropertyDescriptor(
        value != null || isAccessor() ? value : current.value,
        getter != null || isData() ? getter : current.getter,
        setter != null || isData() ? setter : current.setter,
        (writable != null || isAccessor()) ? writable : current.writable,
        enumerable != null ? enumerable : current.enumerable,
        configurable != null ? configurable : current.configurable);
  }

  private static boolean keeps(@Nullable Object field, @Nullable Object current) {
    return field == null || field.equals(current);
  }

  private static Value orUndefined(@Nullable Value field) {
    return field == null ? UNDEFINED : field;
  }
}
