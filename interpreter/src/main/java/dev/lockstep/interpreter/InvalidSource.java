package dev.lockstep.interpreter;

import dev.lockstep.interpreter.core.CoreSyntaxError;
import dev.lockstep.interpreter.syntax.EarlyError;
import dev.lockstep.interpreter.syntax.Position;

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

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
