"use strict";

lockstep.app.start({
  async load() {
    const { load, loadRun } = lockstep.data;
    const [run, staleNotes] = await Promise.all([loadRun(), load("stale-notes")]);
    return { ...run, staleNotes };
  },
  menus: lockstep.filters.choices,
  tabs: [
    { name: "", label: "Overview", keys: [], view: lockstep.overview.view },
    { name: "causes", label: "Causes", keys: lockstep.route.SELECTION, view: lockstep.causes.view },
    {
      name: "results",
      label: "Results",
      keys: lockstep.route.SELECTION,
      view: lockstep.cluster.view,
    },
  ],
  testView: lockstep.test.view,
});
