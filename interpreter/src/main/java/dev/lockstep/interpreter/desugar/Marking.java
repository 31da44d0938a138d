package dev.lockstep.interpreter.desugar;

/** What the desugaring adds to a term for the sake of a tool. No marking changes a result. */
public enum Marking {
  /** The position of each statement. */
  STATEMENTS,
  /** The position of each expression too. */
  EXPRESSIONS
}
