package dev.lockstep.interpreter;

/** How a run ended. */
public sealed interface Ending {
  /** When an error was thrown, in test262's terms. */
  enum Phase {
    PARSE,
    RESOLUTION,
    RUNTIME
  }

  /** It ran to its end, and so did its jobs. A module gives undefined, even if it still awaits. */
  record Completed(Handle value) implements Ending {}

  /**
   * A JavaScript exception was not caught.
   *
   * @param name that of its constructor, or the type of a primitive value
   */
  record Threw(Phase phase, String name, String message) implements Ending {}

  /** It used up its steps, or its thread was interrupted. */
  record OutOfSteps() implements Ending {}

  /** No rule applied. Unless the term was written by hand, that is a fault in the semantics. */
  record Stuck(String reason) implements Ending {}
}
