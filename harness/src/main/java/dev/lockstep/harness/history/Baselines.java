package dev.lockstep.harness.history;

import dev.lockstep.harness.compare.Scope;
import dev.lockstep.harness.result.RunManifest;
import java.util.List;
import java.util.Optional;

/** Decides which earlier run a run is held against. */
final class Baselines {
  private Baselines() {}

  /**
   * The latest earlier run that did all that this one did. If the selection has grown there is
   * none, and the latest of the widest stands in. So a spot check never hides a regression.
   *
   * @param earlier oldest first
   */
  static Optional<RecordedRun> choose(List<RecordedRun> earlier, RunManifest run) {
    Scope scope = Scope.of(run);
    List<RecordedRun> candidates =
        earlier.reversed().stream()
            .filter(other -> other.manifest().options().profile().equals(run.options().profile()))
            .toList();
    return candidates.stream()
        .filter(other -> other.scope().covers(scope))
        .findFirst()
        .or(() -> latestOfWidest(candidates, scope));
  }

  private static Optional<RecordedRun> latestOfWidest(List<RecordedRun> latestFirst, Scope scope) {
    List<RecordedRun> overlapping =
        latestFirst.stream().filter(other -> other.scope().overlaps(scope)).toList();
    List<Scope> scopes = overlapping.stream().map(RecordedRun::scope).distinct().toList();
    return overlapping.stream().filter(other -> isWidest(other.scope(), scopes)).findFirst();
  }

  private static boolean isWidest(Scope scope, List<Scope> all) {
    return all.stream().noneMatch(other -> other.covers(scope) && !scope.covers(other));
  }
}
