"use strict";

/** Shows the view that the URL names. A view is a function from the run and the state to a page. */
(async () => {
  const { element, fill } = lockstep.dom;
  const { data, filters, route } = lockstep;
  const byId = (id) => document.getElementById(id);

  const TABS = [
    { name: "", label: "Overview", view: lockstep.overview.view },
    { name: "causes", label: "Causes", view: lockstep.causes.view },
    { name: "results", label: "Results", view: lockstep.matrix.view },
  ];

  const scrollPositions = new Map();
  let shownEntry = null;
  let latestRequest = 0;

  function failure(error) {
    const heading = element("h1", "The report cannot be shown");
    return { title: "Error", heading, body: element("p.notice", error.message) };
  }

  function showPage({ title, heading, summary, body }) {
    document.title = `${title} · lockstep`;
    fill(byId("heading"), heading);
    fill(byId("summary"), summary);
    fill(byId("view"), body);
  }

  function showTabs(current) {
    const tab = ({ name, label }) => {
      const href = name ? route.amend({ view: name }) : "#";
      return element("a", { href, "aria-current": name === current.name && "page" }, label);
    };
    fill(byId("tabs"), TABS.map(tab));
  }

  /** Does what a browser does between documents: restores the scroll, and restarts the focus. */
  function arrive() {
    if (shownEntry !== null && document.activeElement === document.body) {
      byId("heading").focus({ preventScroll: true });
    }
    if (history.state === null) {
      history.replaceState(Math.random(), "");
    }
    shownEntry = history.state;
    scrollTo(0, scrollPositions.get(shownEntry) ?? 0);
  }

  async function show(run, showFilters) {
    const request = ++latestRequest;
    const state = route.current();
    const tab = TABS.find(({ name }) => name === (state.test ? "results" : state.view)) ?? TABS[0];
    scrollPositions.set(shownEntry, scrollY);
    showFilters(state);
    const page = state.test
      ? await lockstep.test.view(run, state).catch(failure)
      : tab.view(run, state);
    if (request === latestRequest) {
      byId("filters").hidden = state.test !== "" || tab === TABS[0];
      showTabs(tab);
      showPage(page);
      arrive();
      document.body.dataset.shown = location.hash;
    }
  }

  try {
    const run = await data.loadRun();
    const showFilters = filters.install(run, byId("filters"), byId("search"));
    history.scrollRestoration = "manual";
    addEventListener("hashchange", () => show(run, showFilters));
    await show(run, showFilters);
  } catch (error) {
    showPage(failure(error));
    throw error;
  }
})();
