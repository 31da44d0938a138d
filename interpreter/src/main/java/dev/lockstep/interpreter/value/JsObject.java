package dev.lockstep.interpreter.value;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** sec-ordinary-object-internal-methods-and-internal-slots */
public non-sealed class JsObject extends PropertyStore {
  private @Nullable JsObject prototype;
  private boolean extensible = true;

  /** sec-ordinaryobjectcreate */
  public JsObject(@Nullable JsObject prototype) {
    this(prototype, prototype == null ? Shape.empty() : prototype.shape().root());
  }

  /** An object that shares shapes with everything else that grew from {@code empty}. */
  public JsObject(@Nullable JsObject prototype, Shape empty) {
    super(empty);
    this.prototype = prototype;
  }

  /** Whether the store and the [[Prototype]] slot alone decide what this key does here. */
  public final boolean isOrdinaryFor(PropertyKey key) {
    return !(this instanceof ExoticObject exotic && exotic.intercepts(key));
  }

  /** The [[Prototype]] slot, which is not the answer of a proxy. */
  public final @Nullable JsObject prototypeSlot() {
    return prototype;
  }

  /** sec-ordinarygetprototypeof */
  public @Nullable JsObject getPrototypeOf() {
    return prototype;
  }

  /** sec-ordinarysetprototypeof. A proxy's slot is null, so the search for a cycle ends there. */
  public boolean setPrototypeOf(@Nullable JsObject newPrototype) {
    if (Objects.equals(newPrototype, prototype)) {
      return true;
    }
    if (!extensible) {
      return false;
    }
    for (JsObject ancestor = newPrototype; ancestor != null; ancestor = ancestor.prototype) {
      if (equals(ancestor)) {
        return false;
      }
    }
    prototype = newPrototype;
    return true;
  }

  /** sec-ordinaryisextensible */
  public boolean isExtensible() {
    return extensible;
  }

  /** sec-ordinarypreventextensions */
  public boolean preventExtensions() {
    extensible = false;
    return true;
  }

  /** sec-ordinarygetownproperty */
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    return stored(key);
  }

  /** sec-ordinarydefineownproperty */
  public boolean defineOwnProperty(PropertyKey key, PropertyDescriptor descriptor) {
    var current = getOwnProperty(key);
    if (!descriptor.isCompatible(isExtensible(), current)) {
      return false;
    }
    var result = current == null ? descriptor : descriptor.over(current);
    store(key, result.content(), result.attributes());
    return true;
  }

  /** sec-ordinaryhasproperty. Like its two siblings it loops, so a long chain needs no stack. */
  public boolean hasProperty(PropertyKey key) {
    JsObject holder = this;
    do {
      if (holder.ownContent(key) != null) {
        return true;
      }
      holder = holder.prototype;
    } while (holder != null && holder.isOrdinaryFor(key));
    return holder != null && holder.hasProperty(key);
  }

  /** sec-ordinaryget */
  public Value get(PropertyKey key, Value receiver) {
    JsObject holder = this;
    do {
      Value content = holder.ownContent(key);
      if (content != null) {
        return content instanceof Accessor accessor ? accessor.read(receiver) : content;
      }
      holder = holder.prototype;
    } while (holder != null && holder.isOrdinaryFor(key));
    return holder == null ? UNDEFINED : holder.get(key, receiver);
  }

  /** sec-ordinaryset */
  public boolean set(PropertyKey key, Value value, Value receiver) {
    JsObject holder = this;
    do {
      var property = holder.getOwnProperty(key);
      if (property != null) {
        return property.content() instanceof Accessor accessor
            ? accessor.write(receiver, value)
            : property.isWritable() && setOnReceiver(key, value, receiver);
      }
      holder = holder.prototype;
    } while (holder != null && holder.isOrdinaryFor(key));
    return holder == null ? setOnReceiver(key, value, receiver) : holder.set(key, value, receiver);
  }

  /** sec-ordinarysetwithowndescriptor, once the chain has allowed the write. */
  private static boolean setOnReceiver(PropertyKey key, Value value, Value receiver) {
    if (!(receiver instanceof JsObject object)) {
      return false;
    }
    var existing = object.getOwnProperty(key);
    if (existing == null) {
      return object.defineOwnProperty(key, PropertyDescriptor.of(value, Attributes.ALL));
    }
    return existing.isWritable()
        && object.defineOwnProperty(key, PropertyDescriptor.ofValueOnly(value));
  }

  /** sec-ordinarydelete */
  public boolean delete(PropertyKey key) {
    var property = getOwnProperty(key);
    if (property != null && !property.isConfigurable()) {
      return false;
    }
    remove(key);
    return true;
  }

  /** sec-ordinaryownpropertykeys. The caller may change the list. */
  public List<PropertyKey> ownPropertyKeys() {
    return storedKeys();
  }

  /** [[Call]], for an object that {@link #isCallable}. The callee may keep the array. */
  public Value call(Value receiver, Value... arguments) {
    throw new IllegalStateException("[[Call]] of an object that has none");
  }

  /** [[Construct]], for an object that {@link #isConstructor}. */
  public JsObject construct(Value[] arguments, JsObject newTarget) {
    throw new IllegalStateException("[[Construct]] of an object that has none");
  }

  /** sec-isarray */
  public boolean isArray() {
    return false;
  }

  /** sec-IsHTMLDDA-internal-slot */
  public boolean isHtmlDda() {
    return false;
  }

  private @Nullable Value ownContent(PropertyKey key) {
    if (isOrdinaryFor(key)) {
      return storedContent(key);
    }
    var property = getOwnProperty(key);
    return property == null ? null : property.content();
  }

  @Override
  public String toString() {
    return isCallable() ? "a function" : "an object";
  }
}
