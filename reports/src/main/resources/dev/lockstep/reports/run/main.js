"use strict";

lockstep.app.start({
  load: lockstep.data.loadRun,
  menus: lockstep.filters.choices,
  tabs: [
    { name: "", label: "Overview", keys: [], view: lockstep.overview.view },
    { name: "causes", label: "Causes", keys: lockstep.route.SELECTION, view: lockstep.causes.view },
    {
      name: "results",
      label: "Results",
      keys: lockstep.route.SELECTION,
      view: lockstep.matrix.view,
    },
  ],
  testView: lockstep.test.view,
});
