package dev.lockstep.interpreter.library.temporal.difference;

import dev.lockstep.interpreter.library.temporal.iso.InternalDuration;
import dev.lockstep.interpreter.library.temporal.iso.Unit;

/** The stretch from one point in time to another, which may be earlier. */
public sealed interface Span permits PlainSpan, ZonedSpan {
  InternalDuration rounded(DifferenceSettings settings);

  double total(Unit unit);
}
