package dev.lockstep.interpreter.regexp;

/** A match needs more memory for backtracking than its fixed allowance. */
public final class MatchTooComplex extends RuntimeException {
  private static final long serialVersionUID = 1;

  MatchTooComplex() {
    super("Regular expression needs too much memory to backtrack", null, false, false);
  }
}
