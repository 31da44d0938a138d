package dev.lockstep.interpreter.library.temporal.convert;

import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.library.temporal.iso.RoundingMode;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.text.Precision;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The result of sec-temporal-gettemporalunitvaluedoption. It is checked only after the other
 * options have been read.
 *
 * @param text null if the option is unset
 */
public record UnitOption(String key, @Nullable String text) {
  private static final String AUTO = "auto";

  public UnitOption {
    if (text != null && !text.equals(AUTO) && find(text, Unit.ALL).isEmpty()) {
      throw RangeViolation.isNot(text, "a unit");
    }
  }

  public boolean isSet() {
    return text != null;
  }

  /** sec-temporal-validatetemporalunitvaluedoption */
  public Unit among(List<Unit> allowed) {
    if (text == null) {
      throw new RangeViolation("The option " + key + " is required");
    }
    return find(text, allowed)
        .orElseThrow(() -> RangeViolation.isNot(text, "allowed as " + key + " here"));
  }

  /** Also takes "auto", which means the same as no option. */
  public Unit amongOrAuto(List<Unit> allowed, Unit automatic) {
    return text == null || text.equals(AUTO) ? automatic : among(allowed);
  }

  /** As the smallest unit of a string, it outranks the number of digits. */
  public Precision precision(Unit coarsest, OptionalInt digits, RoundingMode mode) {
    if (isSet()) {
      return Precision.ofUnit(among(Unit.range(coarsest, Unit.NANOSECOND)), mode);
    }
    return digits.isPresent() ? Precision.ofDigits(digits.getAsInt(), mode) : Precision.AUTO;
  }

  private static Optional<Unit> find(String name, List<Unit> units) {
    return units.stream()
        .filter(unit -> name.equals(unit.singular()) || name.equals(unit.plural()))
        .findFirst();
  }
}
