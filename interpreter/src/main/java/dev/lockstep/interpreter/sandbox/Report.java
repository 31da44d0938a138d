package dev.lockstep.interpreter.sandbox;

import dev.lockstep.interpreter.syntax.Position;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;

/**
 * What the checker found.
 *
 * @param faults why each place has no type
 * @param openLookups keys that cannot be the forbidden name, but may name a route to it
 */
public record Report(SortedMap<Position, String> faults, List<Position> openLookups) {
  static final Comparator<Position> IN_SOURCE_ORDER =
      Comparator.comparingInt(Position::line).thenComparingInt(Position::column);
}
