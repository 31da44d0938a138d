package dev.lockstep.harness.compare;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One side of a comparison. It is in memory, so a new run may overwrite where it came from. */
public record Snapshot(RunManifest manifest, List<Standing> standings) {
  public Snapshot {
    standings = List.copyOf(standings);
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
