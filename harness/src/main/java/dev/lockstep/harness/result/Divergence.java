package dev.lockstep.harness.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One classified disagreement.
 *
 * @param engines the engines that it is about; for a spec bug, the reference
 * @param explainedBy the quirk model that reproduces it
 * @param cause a short phrase, the same for all divergences of this kind that have one cause
 * @param evidence why it is classed as it is, in plain sentences
 */
@JsonPropertyOrder({"class", "kind", "engines", "confidence", "explained_by", "cause", "evidence"})
public record Divergence(
    @JsonProperty("class") DivergenceClass divergenceClass,
    Kind kind,
    List<String> engines,
    Confidence confidence,
    @JsonInclude(Include.ALWAYS) @Nullable String explainedBy,
    String cause,
    String evidence) {

  public Divergence {
    engines = List.copyOf(engines);
  }

  /** A divergence of the kind's own class, which no model explains. */
  public Divergence(
      Kind kind, List<String> engines, Confidence confidence, String cause, String evidence) {
    this(kind.divergenceClass(), kind, engines, confidence, null, cause, evidence);
  }
}
