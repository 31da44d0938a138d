package dev.lockstep.harness.engine;

import dev.lockstep.interpreter.inspect.Footprint;
import java.time.Duration;
import java.util.List;

/**
 * What happened when one engine ran one program, before anyone judges it.
 *
 * @param output what it printed, each line ending in a line feed
 * @param choicePoints the names of the choice points that the reference passed; otherwise empty
 * @param footprint what the reference touched, if the program asked it to record that
 */
public record Execution(
    String output,
    Termination termination,
    Duration time,
    List<String> choicePoints,
    Footprint footprint) {
  public Execution {
    choicePoints = List.copyOf(choicePoints);
  }

  public Execution(
      String output, Termination termination, Duration time, List<String> choicePoints) {
    this(output, termination, time, choicePoints, Footprint.EMPTY);
  }
}
