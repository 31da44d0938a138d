package dev.lockstep.harness.engine;

import java.time.Duration;
import java.util.List;

/**
 * What happened when one engine ran one program, before anyone judges it.
 *
 * @param output what it printed, each line ending in a line feed
 * @param choicePoints the names of the choice points that the reference passed; otherwise empty
 */
public record Execution(
    String output, Termination termination, Duration time, List<String> choicePoints) {
  public Execution {
    choicePoints = List.copyOf(choicePoints);
  }
}
