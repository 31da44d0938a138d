package dev.lockstep.reports.page;

import dev.lockstep.harness.result.DivergenceClass;
import dev.lockstep.harness.result.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** How the overview presents a kind of divergence. */
record KindHeading(
    Kind name, DivergenceClass divergenceClass, String title, String meaning, Urgency urgency) {
  /** How soon a person must look. */
  enum Urgency {
    /** The reference is in doubt, and with it every other verdict. */
    REFERENCE,
    /** An engine did not survive. */
    FATAL,
    /** A result is missing or cannot be trusted. */
    UNRELIABLE,
    WRONG,
    /** The kind itself says all there is to say. */
    UNDERSTOOD
  }

  /** Every kind, the most urgent first. */
  static List<KindHeading> all() {
    return Stream.of(Kind.values())
        .map(KindHeading::of)
        .sorted(Comparator.comparing(KindHeading::urgency))
        .toList();
  }

  private static KindHeading of(Kind kind) {
    return switch (kind) {
      case SEMANTICS -> of(kind, "Faults in the reference", Urgency.REFERENCE);
      case WEB_REALITY -> of(kind, "Engines against the standard", Urgency.REFERENCE);
      case OUTVOTED -> of(kind, "The reference outvoted", Urgency.REFERENCE);
      case CRASH -> of(kind, "Crashes", Urgency.FATAL);
      case HANG -> of(kind, "Hangs", Urgency.FATAL);
      case LAUNCH -> of(kind, "Broken workers", Urgency.UNRELIABLE);
      case TEST -> of(kind, "Unusable tests", Urgency.UNRELIABLE);
      case FLAKY -> of(kind, "Flaky results", Urgency.UNRELIABLE);
      case ISOLATION -> of(kind, "Leaks between tests", Urgency.UNRELIABLE);
      case WRONG_RESULT -> of(kind, "Wrong results", Urgency.WRONG);
      case MISSING_FEATURE -> of(kind, "Missing features", Urgency.UNDERSTOOD);
      case EXTENSION -> of(kind, "Extensions", Urgency.UNDERSTOOD);
      case PERMITTED -> of(kind, "Permitted differences", Urgency.UNDERSTOOD);
      case HOST -> of(kind, "Missing host functions", Urgency.UNDERSTOOD);
      case STALE_TEST -> of(kind, "Stale tests", Urgency.UNDERSTOOD);
    };
  }

  private static KindHeading of(Kind kind, String title, Urgency urgency) {
    return new KindHeading(kind, kind.divergenceClass(), title, kind.meaning(), urgency);
  }
}
