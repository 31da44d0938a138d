package dev.lockstep.interpreter.library.temporal.convert;

import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.runtime.Operations;
import java.util.function.Supplier;

/** The border at which a {@link RangeViolation} becomes a JavaScript exception. */
public final class RangeErrors {
  private RangeErrors() {}

  /** Every function of Temporal runs its steps through this. */
  public static <T> T raisedFrom(Operations ops, Supplier<T> steps) {
    try {
      return steps.get();
    } catch (RangeViolation violation) {
      throw ops.rangeError(requireNonNull(violation.getMessage()));
    }
  }
}
