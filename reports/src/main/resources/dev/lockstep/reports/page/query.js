"use strict";

/** Selects scenarios and counts them. Nothing here touches the page. */
lockstep.query = (() => {
  /**
   * The tests that pass the filters, each with the verdicts of its scenarios that do, cut down to
   * the findings that do.
   */
  function select(run, filters) {
    const narrowed = run.verdicts.map(narrowing(run, filters));
    const isWanted = testFilter(filters);
    const matches = [];
    for (const test of run.tests) {
      if (test.verdicts.some(({ id }) => narrowed[id]) && isWanted(test)) {
        matches.push({
          test,
          verdicts: test.verdicts.map(({ id }) => narrowed[id]).filter(Boolean),
        });
      }
    }
    return matches;
  }

  function wordsOf(search) {
    return search.toLowerCase().split(/\s+/).filter(Boolean);
  }

  function testFilter({ path, feature, clause, q = "" }) {
    const words = wordsOf(q);
    const folder = path ? `${path}/` : "";
    return (test) =>
      test.path.startsWith(folder) &&
      (!feature || test.features.includes(feature)) &&
      (!clause || test.clause === clause) &&
      words.every((word) => test.searchText.includes(word));
  }

  /** An engine qualifies the other filters. Alone, it selects the divergences that name it. */
  function narrowing(run, filters) {
    const { engine, status, kind, confidence, cause, model } = filters;
    const column = run.engines.findIndex(({ id }) => id === engine);
    const wantsNone = filters.class === "none";
    const wantsSome = filters.class || kind || confidence || cause || model || (engine && !status);
    const anyClass = ["any", "none"].includes(filters.class) || !filters.class;
    const isWanted = (finding) =>
      (!engine || finding.engines.includes(engine)) &&
      (anyClass || finding.cause.kind.divergenceClass === filters.class) &&
      (!kind || finding.cause.kind.name === kind) &&
      (!confidence || finding.confidence === confidence) &&
      (!cause || causeKey(finding.cause) === cause) &&
      (!(cause || model) || (finding.cause.model ?? "") === (model ?? ""));

    return (verdict) => {
      const statuses = engine ? [verdict.statuses[column]] : verdict.statuses;
      if (status && !statuses.includes(status)) {
        return null;
      }
      const findings = verdict.findings.filter(isWanted);
      const fits = wantsNone ? findings.length === 0 : !wantsSome || findings.length > 0;
      return fits ? { whole: verdict, findings } : null;
    };
  }

  /** A cause may quote a lone surrogate, which a URL cannot hold. */
  function causeKey(cause) {
    cause.key ??= cause.text.replace(/\p{Cs}/gu, "\uFFFD");
    return cause.key;
  }

  /** The findings of a whole verdict that name the engine. */
  function findingsAbout(verdict, engine) {
    return verdict.findings.filter((finding) => finding.engines.includes(engine));
  }

  /** Whether the engine passed, or ran a program that has no expectation and did not diverge. */
  function isGood(verdict, column, engine) {
    const status = verdict.statuses[column];
    return status === "pass" || (status === "ran" && findingsAbout(verdict, engine).length === 0);
  }

  /** For each engine: how many of the scenarios it has, how many are good, and their statuses. */
  function tallyEngines(run, matches) {
    const counts = new Map();
    for (const { verdicts } of matches) {
      for (const { whole } of verdicts) {
        increase(counts, whole);
      }
    }
    return run.engines.map(({ id, version }, column) => {
      const tally = { id, version, total: 0, good: 0, statuses: new Map() };
      for (const [verdict, count] of counts) {
        if (verdict.statuses[column]) {
          tally.total += count;
          tally.good += isGood(verdict, column, id) ? count : 0;
          increase(tally.statuses, verdict.statuses[column], count);
        }
      }
      return tally;
    });
  }

  /**
   * Groups the findings by `keyOf`. Each group counts its tests, in all and by engine, and keeps
   * its confidences and its smallest test.
   */
  function tallyFindings(matches, keyOf) {
    const groups = new Map();
    for (const { test, verdicts } of matches) {
      for (const { findings } of verdicts) {
        for (const finding of findings) {
          const key = keyOf(finding);
          if (!groups.has(key)) {
            groups.set(key, newGroup(key, test));
          }
          count(groups.get(key), finding, test);
        }
      }
    }
    return groups;
  }

  function newGroup(key, example) {
    return { key, example, tests: 0, last: null, engines: new Map(), confidences: new Set() };
  }

  function count(group, finding, test) {
    countOnce(group, test);
    if (test.size < group.example.size) {
      group.example = test;
    }
    group.confidences.add(finding.confidence);
    for (const engine of finding.engines) {
      if (!group.engines.has(engine)) {
        group.engines.set(engine, { tests: 0, last: null });
      }
      countOnce(group.engines.get(engine), test);
    }
  }

  /** A test's scenarios come together, so remembering the last test is enough. */
  function countOnce(counter, test) {
    if (counter.last !== test) {
      counter.last = test;
      counter.tests++;
    }
  }

  /** One group for each cause: the most urgent kind first, then the unexplained, then the largest. */
  function tallyCauses(matches) {
    return [...tallyFindings(matches, (finding) => finding.cause).values()].sort(
      (a, b) =>
        a.key.kind.rank - b.key.kind.rank ||
        needsALook(b.key) - needsALook(a.key) ||
        b.tests - a.tests,
    );
  }

  /** Whether neither its kind, a model nor a note says all there is to say about a cause. */
  function needsALook({ kind, model, triage }) {
    return kind.urgency !== "UNDERSTOOD" && !model && !triage;
  }

  function increase(counts, key, amount = 1) {
    counts.set(key, (counts.get(key) ?? 0) + amount);
  }

  return {
    select,
    wordsOf,
    findingsAbout,
    isGood,
    tallyEngines,
    tallyFindings,
    tallyCauses,
    needsALook,
  };
})();
