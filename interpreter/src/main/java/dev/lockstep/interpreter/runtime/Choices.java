package dev.lockstep.interpreter.runtime;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The alternatives that one run takes, and a record of the choice points that it passed. */
public final class Choices {
  private final Map<ChoicePoint, String> taken;
  private final Set<ChoicePoint> passed = EnumSet.noneOf(ChoicePoint.class);

  public Choices(Map<ChoicePoint, String> taken) {
    this.taken = taken;
  }

  /** The alternative to take. Call it only where the result may depend on the answer. */
  public String choose(ChoicePoint point) {
    passed.add(point);
    return peek(point);
  }

  /** The alternative, for a caller that records the passing later with {@link #choose}. */
  public String peek(ChoicePoint point) {
    return taken.getOrDefault(point, point.alternatives().getFirst());
  }

  /**
   * Passes an implementation-approximated result through its choice point. Safe integers are exact.
   */
  public double approximate(double result) {
    if (!Double.isFinite(result) || (result == Math.rint(result) && Math.abs(result) <= 0x1p53)) {
      return result;
    }
    return switch (choose(ChoicePoint.MATH_PRECISION)) {
      case "above" -> Math.nextUp(result);
      case "below" -> Math.nextDown(result);
      default -> result;
    };
  }

  public Set<ChoicePoint> passed() {
    return Collections.unmodifiableSet(passed);
  }
}
