package dev.lockstep.harness.engine;

import dev.lockstep.harness.result.ThrownError;
import org.jspecify.annotations.Nullable;

/** How a program's run ended. */
public sealed interface Termination {

  /**
   * It ran to its end, and so did its jobs.
   *
   * @param value the completion value, if {@link Program.Option#SHOW_VALUE} asked for it
   */
  record Completed(@Nullable String value) implements Termination {}

  /**
   * The source or a trailer threw. A thrown primitive has its type as its name, such as "string".
   */
  record Threw(ThrownError error) implements Termination {}

  /** An include, or the engine's prelude, did not parse or threw, so the source never ran. */
  record IncludeFailed(String include, ThrownError error) implements Termination {}

  /** It ran out of time. */
  record TimedOut() implements Termination {}

  /** The engine died or failed inside, or the program passed the limit on memory or output. */
  record Crashed(String reason) implements Termination {}

  /** The engine lacks a feature of the language, such as "modules", and says so. */
  record Unsupported(String feature) implements Termination {}

  /** The reference met a term to which no rule applies, which is always its own fault. */
  record Stuck(String reason) implements Termination {}

  /** The reference used up its budget of steps. */
  record OutOfSteps() implements Termination {}

  /** The worker could not be restarted, or broke the protocol. The program is not to blame. */
  record WorkerFailed(String reason) implements Termination {}
}
