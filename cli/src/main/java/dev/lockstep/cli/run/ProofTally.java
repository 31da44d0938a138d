package dev.lockstep.cli.run;

import dev.lockstep.cli.terminal.Table;
import dev.lockstep.harness.result.Confidence;
import dev.lockstep.harness.result.Divergence;
import dev.lockstep.harness.result.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts, for each engine, how many of its divergences have a proven cause. */
final class ProofTally {
  private record Share(int part, int whole) {
    static final Share NONE = new Share(0, 0);

    static Share of(boolean counts) {
      return new Share(counts ? 1 : 0, 1);
    }

    Share plus(Share other) {
      return new Share(part + other.part, whole + other.whole);
    }

    /** Rounds down, so that 100% means all. */
    String text() {
      return whole == 0
          ? "-"
          : "%s of %s (%d%%)".formatted(Table.text(part), Table.text(whole), 100L * part / whole);
    }
  }

  private final Map<String, Share> proven = new HashMap<>();
  private final Map<String, Share> modelled = new HashMap<>();

  void add(Divergence divergence) {
    for (String engine : divergence.engines()) {
      proven.merge(engine, Share.of(divergence.confidence() == Confidence.PROVEN), Share::plus);
      if (divergence.kind() == Kind.WRONG_RESULT) {
        modelled.merge(engine, Share.of(divergence.explainedBy() != null), Share::plus);
      }
    }
  }

  /** A row for each of these engines that has a divergence. */
  Table table(List<String> engines) {
    var table = new Table();
    table.add("engine", "divergences proven", "wrong results proven by a model");
    for (String engine : engines) {
      Share all = proven.get(engine);
      if (all != null) {
        table.add(engine, all.text(), modelled.getOrDefault(engine, Share.NONE).text());
      }
    }
    return table;
  }
}
