package dev.lockstep.harness.diff.feature;

import dev.lockstep.harness.result.ThrownError;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a failure showed.
 *
 * @param unparsed whether the engine rejected the source before it ran any of it
 * @param inInclude whether it was an include that failed
 * @param text the error, the failed check and the first wrong line of output, as far as there are
 *     any
 */
public record Symptom(boolean unparsed, boolean inInclude, String text) {
  private static final Pattern EXPECTED_ERROR = Pattern.compile("Expected an? \\w*Error");

  private static final Pattern POSITION = Pattern.compile("^\\S+:\\d+(:\\d+)? ");

  /** The error that a test hoped for is no part of what happened. */
  public Symptom {
    text = EXPECTED_ERROR.matcher(text).replaceAll("");
  }

  /** Whether the engine complained here in the same words as about a probe. */
  boolean repeats(ThrownError ofProbe) {
    String complaint =
        POSITION.matcher(ofProbe.message().lines().findFirst().orElse("")).replaceFirst("");
    return !complaint.isEmpty() && text.contains(complaint);
  }

  boolean mentions(String word) {
    for (int at = text.indexOf(word); at >= 0 && !word.isEmpty(); at = text.indexOf(word, at + 1)) {
      if (!isNamePart(at - 1) && !isNamePart(at + word.length())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the word stands as a property's name, and not as English, as "at" and "find" may. */
  boolean mentionsProperty(String name) {
    return Stream.of(".", "\"", "'", "function ")
        .anyMatch(
            lead -> {
              int at = text.indexOf(lead + name);
              return at >= 0 && !isNamePart(at + lead.length() + name.length());
            });
  }

  /** Whether this is what reading or calling an absent property leads to. */
  boolean suggestsAbsentProperty() {
    return mentions("TypeError") || mentions("undefined") || mentions("non-function");
  }

  private boolean isNamePart(int index) {
    return index >= 0
        && index < text.length()
        && Character.isJavaIdentifierPart(text.charAt(index));
  }
}
