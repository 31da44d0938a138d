package dev.lockstep.harness.triage;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.DivergenceClass;
import dev.lockstep.harness.result.Kind;
import dev.lockstep.harness.result.Triage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a person has decided.
 *
 * @param kind if absent, the rules' kind stays where it is of this class
 */
public record Judgement(
    DivergenceClass divergenceClass, @Nullable Kind kind, String reason, @Nullable String link) {

  /** Throws {@link InputException} if the parts do not fit. */
  public Judgement {
    if (kind != null && kind.divergenceClass() != divergenceClass) {
      throw new InputException(
          "the kind %s belongs to the class %s, not to %s."
              .formatted(kind.label(), kind.divergenceClass().label(), divergenceClass.label()));
    }
    if (reason.isBlank()) {
      throw new InputException("the reason is empty. Say why, for whoever reads the note next.");
    }
    // Pages link to it, so it must not be a script.
    if (link != null && !link.matches("(?i)https?://\\S+")) {
      throw new InputException("the link '" + link + "' is no http:// or https:// address.");
    }
  }

  /** The part of a divergence that is about these engines, as the person sees it. */
  Divergence on(Divergence ruled, List<String> engines) {
    return ruled
        .about(engines)
        .overruled(kindFor(ruled.kind()), new Triage(reason, link, ruled.kind()));
  }

  private Kind kindFor(Kind ruled) {
    if (kind != null) {
      return kind;
    }
    if (ruled.divergenceClass() == divergenceClass) {
      return ruled;
    }
    return switch (divergenceClass) {
      case HARNESS_ERROR -> Kind.TEST;
      case SPEC_BUG -> Kind.SEMANTICS;
      case ENGINE_QUIRK -> Kind.WRONG_RESULT;
    };
  }
}
