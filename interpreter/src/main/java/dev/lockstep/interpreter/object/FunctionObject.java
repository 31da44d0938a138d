package dev.lockstep.interpreter.object;

import dev.lockstep.interpreter.runtime.HasRealm;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.Attributes;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Str;
import org.jspecify.annotations.Nullable;

/** A function with a realm of its own. */
public abstract class FunctionObject extends JsObject implements HasRealm {
  public static final Str LENGTH = Str.of("length");
  public static final Str NAME = Str.of("name");
  private final Realm realm;

  FunctionObject(Realm realm, @Nullable JsObject prototype, int length, Str name) {
    super(prototype, realm.agent().emptyShape());
    this.realm = realm;
    add(LENGTH, Num.of(length), Attributes.CONFIGURABLE);
    add(NAME, name, Attributes.CONFIGURABLE);
  }

  @Override
  public final Realm functionRealm() {
    return realm;
  }

  @Override
  public final boolean isCallable() {
    return true;
  }

  /** What sec-function.prototype.tostring returns. */
  public abstract String sourceText();
}
