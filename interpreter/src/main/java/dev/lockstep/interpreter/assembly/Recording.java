package dev.lockstep.interpreter.assembly;

/** How much a run notes of the semantics that it touches. */
public enum Recording {
  NOTHING,
  /** The machine takes its shortcuts, and those leave no mark. */
  SLOW_PATHS,
  EVERYTHING
}
