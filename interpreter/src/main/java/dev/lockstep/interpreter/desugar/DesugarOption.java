package dev.lockstep.interpreter.desugar;

import java.util.Locale;

/** A variation of the desugaring that a model can set. */
public enum DesugarOption {
  /** A call in tail position uses depth like any other, as it does in most engines. */
  NO_TAIL_CALLS,
  /** A function declared in a block stays there, as if Annex B did not exist. */
  NO_BLOCK_FUNCTION_HOISTING;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
