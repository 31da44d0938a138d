package dev.lockstep.interpreter.regexp;

import org.jspecify.annotations.Nullable;

/** Where a match and its groups lie in the input, in code units. Group 0 is the whole match. */
public final class Match {
  private final String input;
  private final int[] bounds;

  Match(String input, int[] bounds) {
    this.input = input;
    this.bounds = bounds;
  }

  /** Where a group starts, or -1 if it took no part in the match. */
  public int start(int group) {
    return bounds[2 * group];
  }

  /** Where a group ends, or -1 if it took no part in the match. */
  public int end(int group) {
    return bounds[2 * group + 1];
  }

  /** What a group matched, or null if it took no part in the match. */
  public @Nullable String text(int group) {
    return start(group) == Backtracker.UNSET ? null : input.substring(start(group), end(group));
  }
}
