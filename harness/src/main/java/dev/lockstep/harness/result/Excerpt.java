package dev.lockstep.harness.result;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Quotes are cut short, so that of a long line has to start near the point that it makes. */
public final class Excerpt {
  private static final int SHOWN_FROM_START = 100;
  private static final int CONTEXT = 40;

  private Excerpt() {}

  /** The line, from a little before the place where it parts from the other. */
  public static String nearDifference(String line, @Nullable String other) {
    int column = other == null ? 0 : Arrays.mismatch(line.toCharArray(), other.toCharArray());
    return column < SHOWN_FROM_START ? line : "..." + line.substring(column - CONTEXT);
  }
}
