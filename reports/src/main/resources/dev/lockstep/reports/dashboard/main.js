"use strict";

(() => {
  const { app, causes, changes, features, filters, flaky, matrix, nights, query, tracks, trends } =
    lockstep;
  const { SELECTION } = lockstep.route;

  const backlog = (run, state) => causes.view(run, state, "Untriaged backlog", query.needsALook);

  app.start({
    load: nights.load,
    menus: (run) => ({
      ...filters.choices(run),
      change: changes.TYPES,
      corpus: nights.corpora(run),
      period: trends.PERIODS,
    }),
    tabs: [
      {
        name: "",
        label: "Changes",
        keys: ["q", "engine", "feature", "change"],
        view: changes.view,
      },
      { name: "trends", label: "Trends", keys: ["engine", "corpus", "period"], view: trends.view },
      { name: "features", label: "Features", keys: ["q"], view: features.view },
      { name: "results", label: "Tests", keys: SELECTION, view: matrix.view },
      { name: "flaky", label: "Flaky", keys: ["q", "engine", "feature"], view: flaky.view },
      { name: "backlog", label: "Backlog", keys: SELECTION, view: backlog },
    ],
    testView: tracks.view,
  });
})();
