"use strict";

/** The table of features against engines, as of the latest run. */
lockstep.features = (() => {
  const { element } = lockstep.dom;
  const { matrix, query, route } = lockstep;
  const { empty, link, plural } = lockstep.widgets;

  function matchesByFeature(run) {
    const byFeature = new Map(run.features.map((feature) => [feature, []]));
    for (const match of query.select(run, {})) {
      for (const feature of new Set(match.test.features)) {
        byFeature.get(feature).push(match);
      }
    }
    return byFeature;
  }

  function row({ feature, tests, tallies }) {
    const header = element(
      "th",
      { scope: "row" },
      link(route.href({ view: "results", feature }), feature),
      element("small", plural(tests, "test")),
    );
    return element("tr.folder", header, tallies.map(matrix.tallyCell));
  }

  function view(run, state) {
    const words = query.wordsOf(state.q);
    const column = run.engines.findIndex(({ id }) => id === state.sort);
    const misses = ({ tallies }) => (column < 0 ? 0 : tallies[column].total - tallies[column].good);
    const rows = [...matchesByFeature(run)]
      .filter(([feature]) => words.every((word) => feature.toLowerCase().includes(word)))
      .map(([feature, matches]) => ({
        feature,
        tests: matches.length,
        tallies: query.tallyEngines(run, matches),
      }))
      .sort((a, b) => misses(b) - misses(a) || a.feature.localeCompare(b.feature, "en"));
    const head = matrix.head(run, state.sort, "Feature");
    return {
      title: "Features",
      heading: element("h1", "Features"),
      summary: `${plural(rows.length, "feature")}. Cells count the scenarios that pass, among the tests that declare the feature.`,
      body:
        rows.length > 0
          ? element("table.matrix", head, element("tbody", rows.map(row)))
          : empty(words.length > 0 ? "No feature matches." : "No test declares a feature."),
    };
  }

  return { view };
})();
