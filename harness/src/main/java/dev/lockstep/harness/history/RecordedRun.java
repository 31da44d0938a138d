package dev.lockstep.harness.history;

import dev.lockstep.harness.compare.Scope;
import dev.lockstep.harness.result.RunManifest;
import java.time.Instant;

/** A run in the history. Runs are numbered from 1, as they are recorded. */
public record RecordedRun(int number, RunManifest manifest) {
  public Instant started() {
    return Instant.parse(manifest.started());
  }

  Scope scope() {
    return Scope.of(manifest);
  }
}
