package dev.lockstep.interpreter.value;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The content of a named property, made when it is first read. It keeps a new realm cheap. */
public final class Deferred extends SpecValue {
  private final Supplier<? extends Value> maker;
  private @Nullable Value content;

  public Deferred(Supplier<? extends Value> maker) {
    this.maker = maker;
  }

  Value force() {
    if (content == null) {
      content = maker.get();
    }
    return content;
  }
}
