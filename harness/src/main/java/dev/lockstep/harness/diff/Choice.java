package dev.lockstep.harness.diff;

import dev.lockstep.harness.engine.ReferenceOptions;
import dev.lockstep.interpreter.runtime.ChoicePoint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One alternative at one choice point. */
record Choice(ChoicePoint point, String alternative) {
  /** The alternatives that a run under these options did not take at the points that it passed. */
  static List<Choice> untaken(List<String> passed, ReferenceOptions options) {
    return Arrays.stream(ChoicePoint.values())
        .filter(point -> passed.contains(point.id()))
        .flatMap(point -> point.alternatives().stream().map(each -> new Choice(point, each)))
        .filter(choice -> !choice.isTakenUnder(options))
        .toList();
  }

  ReferenceOptions appliedTo(ReferenceOptions options) {
    Map<String, String> choices = new HashMap<>(options.choices());
    choices.put(point.id(), alternative);
    return options.withChoices(choices);
  }

  private boolean isTakenUnder(ReferenceOptions options) {
    return alternative.equals(
        options.choices().getOrDefault(point.id(), point.alternatives().getFirst()));
  }
}
