package dev.lockstep.reports.dashboard;

import dev.lockstep.harness.result.Kind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Since which run each cause has been there without a break. */
final class CauseAges {
  record Age(Kind kind, String text, int since) {}

  private final Map<Entry.Cause, Integer> findings = new HashMap<>();
  private final Map<Entry.Cause, Integer> since = new LinkedHashMap<>();

  void add(Entry entry, int run) {
    for (Entry.Finding finding : entry.findings()) {
      findings.merge(finding.cause(), 1, Integer::sum);
      since.putIfAbsent(finding.cause(), run);
    }
  }

  void remove(Entry entry) {
    entry.findings().forEach(finding -> findings.merge(finding.cause(), -1, Integer::sum));
  }

  /** A cause has ended only if it is still gone when a run's results are all in. */
  void endRun() {
    findings.values().removeIf(count -> count == 0);
    since.keySet().retainAll(findings.keySet());
  }

  List<Age> now() {
    return since.entrySet().stream()
        .map(age -> new Age(age.getKey().kind(), age.getKey().text(), age.getValue()))
        .toList();
  }
}
