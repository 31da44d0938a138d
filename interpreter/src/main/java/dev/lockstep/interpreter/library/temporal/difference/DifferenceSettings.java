package dev.lockstep.interpreter.library.temporal.difference;

import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.library.temporal.iso.Rounding;
import dev.lockstep.interpreter.library.temporal.iso.Unit;

/** The result of sec-temporal-getdifferencesettings. Its checks are also those of a duration's. */
public record DifferenceSettings(Unit largestUnit, Rounding rounding) {
  public DifferenceSettings {
    if (rounding.unit().isLargerThan(largestUnit)) {
      throw new RangeViolation("smallestUnit cannot be larger than largestUnit");
    }
    rounding.requireSplitsNextUnit();
  }

  /** For a difference that will be negated. */
  public DifferenceSettings negated() {
    return new DifferenceSettings(
        largestUnit,
        new Rounding(rounding.increment(), rounding.unit(), rounding.mode().negated()));
  }
}
