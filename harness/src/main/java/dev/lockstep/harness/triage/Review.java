package dev.lockstep.harness.triage;

import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.ScenarioResult;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** How one note stands against a run. */
public final class Review {
  private final Note note;
  private int covered;
  private int lapsed;
  private String firstLapsed = "";
  private boolean tried;

  private Review(Note note, RunManifest run) {
    this.note = note;
    this.tried = wouldRunExample(run);
  }

  /** One review for each note. */
  public static List<Review> of(Notebook notebook, RunFolder run) throws IOException {
    if (notebook.notes().isEmpty()) {
      return List.of();
    }
    RunManifest manifest = run.readManifest();
    List<Review> reviews =
        notebook.notes().stream().map(note -> new Review(note, manifest)).toList();
    var byNote = new IdentityHashMap<Note, Review>();
    reviews.forEach(review -> byNote.put(review.note, review));
    run.forEachResult(
        result ->
            notebook
                .notesOn(result.corpus())
                .forEach(note -> Objects.requireNonNull(byNote.get(note)).add(result)));
    return reviews;
  }

  /** If so, the example's absence means that the test is gone. */
  private boolean wouldRunExample(RunManifest run) {
    RunManifest.Options options = run.options();
    String path = note.corpus() + "/" + note.example() + "/";
    return run.complete()
        && options.sample() == 0
        && options.filters().isEmpty()
        && options.shard().equals("1/1")
        && note.engines().stream().allMatch(engine -> run.engine(engine).isPresent())
        && options.scope().stream().anyMatch(folder -> path.startsWith(folder + "/"));
  }

  private void add(ScenarioResult result) {
    tried |=
        Subject.Tests.composed(result.test()).equals(Subject.Tests.composed(note.example()))
            && result.outcomes().keySet().containsAll(note.engines());
    for (Divergence divergence : result.divergences()) {
      for (String engine : note.enginesIn(result, divergence)) {
        if (note.holdsFor(result, engine)) {
          covered++;
        } else if (lapsed++ == 0) {
          firstLapsed = result.test() + " on " + engine;
        }
      }
    }
  }

  public Note note() {
    return note;
  }

  /** Whether a person should renew or withdraw the note. */
  public boolean isStale() {
    return lapsed > 0 || (tried && covered == 0);
  }

  /** How it stands, as the end of a sentence about the note. */
  public String standing() {
    if (lapsed > 0) {
      return "has lapsed for %d of %d outcomes, which have changed, such as that of %s"
          .formatted(lapsed, lapsed + covered, firstLapsed);
    }
    if (covered > 0) {
      return "holds for " + covered + (covered == 1 ? " outcome" : " outcomes");
    }
    return tried ? "no longer matches any divergence" : "is outside this run";
  }

  @Override
  public String toString() {
    return "Note %s (%s) %s.".formatted(note.id(), note.heading(), standing());
  }
}
