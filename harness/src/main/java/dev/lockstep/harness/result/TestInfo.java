package dev.lockstep.harness.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a test says about itself.
 *
 * @param clause the anchor of the clause that it tests, such as {@code sec-array.prototype.at}
 * @param features the features that it declares
 * @param digest a short hash of its source, which tells a changed test from a changed engine
 * @param expected the output that a plain program must print
 */
public record TestInfo(
    @Nullable String title,
    @Nullable String clause,
    @JsonInclude(Include.NON_EMPTY) List<String> features,
    @Nullable String digest,
    @Nullable String expected) {

  /** All that is known of a file that could not be read. */
  public static final TestInfo NONE = new TestInfo(null, null, List.of(), null, null);

  public TestInfo {
    features = List.copyOf(features);
  }
}
