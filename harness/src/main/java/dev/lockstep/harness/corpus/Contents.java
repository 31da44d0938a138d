package dev.lockstep.harness.corpus;

import java.util.List;

/** What reading a test file gave. */
public sealed interface Contents {
  /** The ways in which the file is to be run: one, or for most of test262 two. */
  record Scenarios(List<Scenario> scenarios) implements Contents {
    public Scenarios {
      scenarios = List.copyOf(scenarios);
    }
  }

  /** The file, or one that it needs, is malformed or unreadable. */
  record Unusable(String cause) implements Contents {}
}
