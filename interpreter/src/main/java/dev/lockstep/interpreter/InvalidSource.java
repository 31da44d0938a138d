package dev.lockstep.interpreter;

import dev.lockstep.interpreter.core.CoreSyntaxError;
import dev.lockstep.interpreter.syntax.EarlyError;
import dev.lockstep.interpreter.syntax.Position;
import java.util.function.Supplier;

/** A script or a model that cannot be used. The message names the place and the fault. */
public final class InvalidSource extends RuntimeException {
  InvalidSource(String place, String fault) {
    super(place + ": " + fault);
  }

  static InvalidSource of(String name, String source, EarlyError error) {
    Position position = Position.of(source, error.offset());
    return new InvalidSource(
        name + ":" + position.line() + ":" + position.column(), error.getMessage());
  }

  static InvalidSource of(String name, CoreSyntaxError error) {
    return new InvalidSource(name + ":" + error.line(), error.fault());
  }

  /** Does work that parses and walks a script, on a stack that is large enough. */
  static <T> T reading(String name, String source, Supplier<T> work) {
    try {
      return LargeStack.call(work);
    } catch (EarlyError error) {
      throw of(name, source, error);
    } catch (StackOverflowError overflow) {
      throw new InvalidSource(name, "the source nests too deeply");
    }
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
