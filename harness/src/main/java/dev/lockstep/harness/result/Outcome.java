package dev.lockstep.harness.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import org.jspecify.annotations.Nullable;

/**
 * What one engine made of one scenario.
 *
 * @param output what the program printed, each line ending in a line feed
 * @param error what it threw, even if the test expects that
 * @param detail one line on why the status is what it is: the failed check, the unsupported
 *     feature, the cause of a crash
 * @param omitted how many characters of a long output were left out of the results
 */
public record Outcome(
    Status status,
    String output,
    @Nullable ThrownError error,
    @Nullable String detail,
    @JsonInclude(Include.NON_DEFAULT) int omitted) {

  public Outcome(
      Status status, String output, @Nullable ThrownError error, @Nullable String detail) {
    this(status, output, error, detail, 0);
  }

  public Outcome(Status status, String output, @Nullable ThrownError error) {
    this(status, output, error, null);
  }

  /** The outcome of a scenario that was not started. */
  public static Outcome notRun(Status status, String detail) {
    return new Outcome(status, "", null, detail);
  }
}
