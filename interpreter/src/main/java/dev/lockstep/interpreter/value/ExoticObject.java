package dev.lockstep.interpreter.value;

import org.jspecify.annotations.Nullable;

/**
 * An object whose properties are not all in its store. It overrides internal methods, and calls
 * {@code super} for their ordinary forms.
 */
public abstract class ExoticObject extends JsObject {
  protected ExoticObject(@Nullable JsObject prototype) {
    super(prototype);
  }

  /** False only if reading, writing and finding this key are all ordinary. */
  protected abstract boolean intercepts(PropertyKey key);
}
