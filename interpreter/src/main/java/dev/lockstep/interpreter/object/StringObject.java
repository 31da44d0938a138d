package dev.lockstep.interpreter.object;

import dev.lockstep.interpreter.value.Attributes;
import dev.lockstep.interpreter.value.ExoticObject;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.PropertyDescriptor;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** sec-string-exotic-objects */
public final class StringObject extends ExoticObject {
  private final Str string;

  /** sec-stringcreate */
  public StringObject(JsObject prototype, Str string) {
    super(prototype);
    this.string = string;
    add(ArrayObject.LENGTH, Num.of(string.length()), Attributes.NONE);
  }

  public Str string() {
    return string;
  }

  @Override
  protected boolean intercepts(PropertyKey key) {
    return key.isArrayIndex() && key.arrayIndex() < string.length();
  }

  /** sec-stringgetownproperty */
  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (!intercepts(key)) {
      return super.getOwnProperty(key);
    }
    char unit = string.charAt((int) key.arrayIndex());
    return PropertyDescriptor.of(Str.of(String.valueOf(unit)), Attributes.ENUMERABLE);
  }

  /** sec-string-exotic-objects-defineownproperty-p-desc */
  @Override
  public boolean defineOwnProperty(PropertyKey key, PropertyDescriptor descriptor) {
    return intercepts(key)
        ? descriptor.isCompatible(isExtensible(), getOwnProperty(key))
        : super.defineOwnProperty(key, descriptor);
  }

  /** sec-string-exotic-objects-ownpropertykeys */
  @Override
  public List<PropertyKey> ownPropertyKeys() {
    var keys = new ArrayList<PropertyKey>();
    for (int index = 0; index < string.length(); index++) {
      keys.add(PropertyKey.key(index));
    }
    keys.addAll(super.ownPropertyKeys());
    return keys;
  }
}
