package dev.lockstep.harness.compare;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/** One side of a comparison. It is in memory, so a new run may overwrite where it came from. */
public record Snapshot(RunManifest manifest, List<Standing> standings) {
  public Snapshot {
    standings = List.copyOf(standings);
  }

  /** Tells whether an engine's outcome in a later result is the steady one that it has here. */
  public BiPredicate<ScenarioResult, String> precedents() {
    Map<List<String>, Standing> byName = new HashMap<>();
    standings.forEach(each -> byName.put(List.of(each.path(), each.scenario()), each));
    return (result, engine) -> {
      Standing earlier = byName.get(List.of(result.path(), result.scenario()));
      if (earlier == null || !Objects.equals(earlier.digest(), result.info().digest())) {
        return false;
      }
      Mark then = earlier.marks().get(engine);
      Mark now = Standing.of(result).marks().get(engine);
      return then != null && now != null && !then.good() && !then.flaky() && then.sameOutcome(now);
    };
  }

  /**
   * Reads a run's folder.
   *
   * @throws InputException if it holds no run, or one that is damaged or incomplete
   */
  public static Snapshot of(RunFolder folder) throws IOException {
    RunManifest manifest = folder.readManifest();
    if (!manifest.complete()) {
      throw new InputException(
          folder.path()
              + " holds an incomplete run, which cannot be compared. Finish it with `lockstep run --resume`.");
    }
    List<Standing> standings = new ArrayList<>();
    folder.forEachResult(result -> standings.add(Standing.of(result)));
    return new Snapshot(manifest, standings);
  }
}
