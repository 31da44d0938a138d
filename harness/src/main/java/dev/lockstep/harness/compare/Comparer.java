package dev.lockstep.harness.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.lockstep.harness.compare.Comparison.NewTest;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Matches the tests of two runs, and collects one {@link Comparison}. */
final class Comparer {
  private record Pair(Standing before, Standing after) {}

  private final Snapshot before;
  private final Snapshot after;
  private final List<String> engines;
  private final List<Change> changes = new ArrayList<>();
  private final List<String> edited = new ArrayList<>();

  Comparer(Snapshot before, Snapshot after) {
    this.before = before;
    this.after = after;
    engines = sharedEngines(before.manifest(), after.manifest());
  }

  static List<String> sharedEngines(RunManifest before, RunManifest after) {
    return after.engines().stream()
        .map(EngineInfo::id)
        .filter(id -> before.engine(id).isPresent())
        .toList();
  }

  Comparison compare() {
    Scope oldScope = Scope.of(before.manifest());
    Scope newScope = Scope.of(after.manifest());
    Map<String, List<Standing>> unmatched = byTest(before);
    List<NewTest> added = new ArrayList<>();
    int compared = 0;
    int leftOut = 0;
    for (var test : byTest(after).entrySet()) {
      List<Standing> old = unmatched.remove(test.getKey());
      if (old != null) {
        compareTest(old, test.getValue());
        compared++;
      } else if (oldScope.wouldTake(test.getKey(), newScope)) {
        added.add(new NewTest(test.getKey(), failing(test.getValue())));
      } else {
        leftOut++;
      }
    }
    List<String> removed =
        unmatched.keySet().stream().filter(path -> newScope.wouldTake(path, oldScope)).toList();
    leftOut += unmatched.size() - removed.size();
    return new Comparison(
        before.manifest(), after.manifest(), changes, added, removed, edited, compared, leftOut);
  }

  private static Map<String, List<Standing>> byTest(Snapshot run) {
    return run.standings().stream().collect(groupingBy(Standing::path, TreeMap::new, toList()));
  }

  private void compareTest(List<Standing> old, List<Standing> current) {
    boolean sourceChanged = !Objects.equals(old.getFirst().digest(), current.getFirst().digest());
    List<Pair> pairs = pair(old, current);
    Map<Change, List<String>> scenariosByChange = new LinkedHashMap<>();
    for (String engine : engines) {
      for (Pair pair : pairs) {
        change(pair, engine, sourceChanged)
            .map(change -> scenariosByChange.computeIfAbsent(change, unused -> new ArrayList<>()))
            .ifPresent(scenarios -> scenarios.add(pair.after().scenario()));
      }
    }
    scenariosByChange.forEach(
        (change, scenarios) ->
            changes.add(scenarios.size() == current.size() ? change : change.in(scenarios)));
    if (sourceChanged && scenariosByChange.isEmpty()) {
      edited.add(current.getFirst().path());
    }
  }

  /** By name. An edit can replace all of a test's scenarios, and must not hide a regression. */
  private static List<Pair> pair(List<Standing> old, List<Standing> current) {
    List<Pair> pairs = new ArrayList<>();
    for (Standing after : current) {
      old.stream()
          .filter(before -> before.scenario().equals(after.scenario()))
          .forEach(before -> pairs.add(new Pair(before, after)));
    }
    return pairs.isEmpty() ? List.of(new Pair(old.getFirst(), current.getFirst())) : pairs;
  }

  private static Optional<Change> change(Pair pair, String engine, boolean sourceChanged) {
    Mark was = pair.before().marks().get(engine);
    Mark is = pair.after().marks().get(engine);
    if (was == null || is == null) {
      return Optional.empty();
    }
    String path = pair.after().path();
    String reason = is.good() ? was.reason() : is.reason();
    return Change.Type.between(was, is)
        .map(
            type ->
                new Change(
                    type, path, List.of(), engine, was.label(), is.label(), reason, sourceChanged));
  }

  private List<String> failing(List<Standing> scenarios) {
    return after.manifest().engines().stream()
        .map(EngineInfo::id)
        .filter(
            engine ->
                scenarios.stream()
                    .map(scenario -> scenario.marks().get(engine))
                    .anyMatch(mark -> mark != null && !mark.good()))
        .toList();
  }
}
