package dev.lockstep.interpreter;

import dev.lockstep.interpreter.core.CoreSyntaxError;
import dev.lockstep.interpreter.syntax.EarlyError;

/** A script or a model that cannot be used. The message names the place and the fault. */
public final class InvalidSource extends RuntimeException {
  /** The place is a name, with a line and a column where they are known. */
  public InvalidSource(String place, String fault) {
    super(place + ": " + fault);
  }

  static InvalidSource of(String name, String source, EarlyError error) {
    return new InvalidSource(error.placeIn(name, source), error.getMessage());
  }

  static InvalidSource of(String name, CoreSyntaxError error) {
    return new InvalidSource(name + ":" + error.line(), error.fault());
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
