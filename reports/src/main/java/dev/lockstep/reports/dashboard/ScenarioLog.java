package dev.lockstep.reports.dashboard;

import dev.lockstep.harness.compare.Standing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of one scenario. It holds only the runs in which something changed. */
final class ScenarioLog {
  /** The standing is null from a run that no longer has the scenario. */
  record Event(int run, @Nullable Standing standing) {}

  private final List<Event> events = new ArrayList<>(1);
  private @Nullable Entry current;

  @Nullable Entry current() {
    return current;
  }

  List<Event> events() {
    return events;
  }

  /** The last word on a run counts. */
  void set(int run, @Nullable Entry entry) {
    if (!events.isEmpty() && events.getLast().run() == run) {
      events.removeLast();
    }
    events.add(new Event(run, entry == null ? null : entry.standing()));
    current = entry;
  }
}
