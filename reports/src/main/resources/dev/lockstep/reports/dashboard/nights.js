"use strict";

/** The runs of the history. To the latest run's results it adds the Outline of Dashboard.java. */
lockstep.nights = (() => {
  const { data, route } = lockstep;
  const { link } = lockstep.widgets;

  async function load() {
    const [run, outline] = await Promise.all([data.loadRun(), data.load("outline")]);
    const nights = outline.nights.map((night) => ({
      ...night,
      time: Date.parse(night.started) / 1000,
      versions: new Map(night.engines.map(({ id, version }) => [id, version])),
    }));
    const since = new Map(outline.causes.map((age) => [`${age.kind} ${age.text}`, age.since]));
    for (const { findings } of run.verdicts) {
      for (const { cause } of findings) {
        const kind = cause.triage?.ruled ?? cause.kind.name;
        cause.age ??= `since ${date(nights[since.get(`${kind} ${cause.text}`)])}`;
      }
    }
    const testsByPath = new Map(run.tests.map((test) => [test.path, test]));
    return { ...run, testsByPath, nights, flaky: outline.flaky, recentRuns: outline.recentRuns };
  }

  function date(night) {
    return night.started.slice(0, 10);
  }

  function name(night) {
    return `run ${night.number}, ${date(night)}`;
  }

  /** A link to what changed in a run. */
  function linkTo(night, filters) {
    return link(route.href({ run: night.number, ...filters }), name(night));
  }

  /** A link to a test's history. A test that is gone has none. */
  function testLink(run, path) {
    return run.testsByPath.has(path) ? link(route.href({ test: path }), path) : path;
  }

  function corpora(run) {
    return Object.keys(run.nights.at(-1).totals);
  }

  /** A count of Totals.java, over one corpus or all. The engine "" stands for all together. */
  function count(night, corpus, engine, measure) {
    return Object.entries(night.totals)
      .filter(([name]) => !corpus || name === corpus)
      .reduce((sum, [, engines]) => sum + (engines[engine]?.[measure] ?? 0), 0);
  }

  /** Each run in which one of the engines had another version than in the run before. */
  function upgrades(nights, engines) {
    return nights.slice(1).flatMap((night, i) =>
      engines
        .map((engine) => ({
          night,
          engine,
          before: nights[i].versions.get(engine),
          after: night.versions.get(engine),
        }))
        .filter(({ before, after }) => before && after && before !== after),
    );
  }

  /** Whether a test passes the search and the filter by feature. `more` is searched too. */
  function testFilter(run, { q, feature }) {
    const words = lockstep.query.wordsOf(q);
    return (path, more = "") => {
      const test = run.testsByPath.get(path);
      const text = words.length > 0 && `${test?.searchText ?? path} ${more}`.toLowerCase();
      return (
        (!feature || test?.features.includes(feature)) && words.every((word) => text.includes(word))
      );
    };
  }

  return { load, date, name, linkTo, testLink, corpora, count, upgrades, testFilter };
})();
