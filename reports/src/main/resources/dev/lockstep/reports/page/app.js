"use strict";

/** Shows the view that the URL names. A view is a function from the run and the state to a page. */
lockstep.app = (() => {
  const { element, fill } = lockstep.dom;
  const { filters, route } = lockstep;
  const byId = (id) => document.getElementById(id);

  const scrollPositions = new Map();
  let shownEntry = null;
  let latestRequest = 0;
  let leavePage = null;

  function failure(error) {
    console.error(error);
    const heading = element("h1", "This page cannot be shown");
    return { title: "Error", heading, body: element("p.notice", error.message) };
  }

  /** A page's `enter` runs once it is on the screen, and returns what is to run when it goes. */
  function showPage({ title, heading, summary, body, enter }) {
    leavePage?.();
    document.title = `${title} · lockstep`;
    fill(byId("heading"), heading);
    fill(byId("summary"), summary);
    fill(byId("view"), body);
    leavePage = enter?.();
  }

  /** A tab's link carries over the filters that the tab has. */
  function showTabs(tabs, current, state) {
    const tab = ({ name, label, keys }) => {
      const kept = Object.fromEntries(keys.map((key) => [key, state[key]]));
      const href = route.href({ ...kept, view: name });
      return element("a", { href, "aria-current": name === current.name && "page" }, label);
    };
    fill(byId("tabs"), tabs.map(tab));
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

  async function show({ tabs, testView }, run, showFilters) {
    const request = ++latestRequest;
    const state = route.current();
    const tab = tabs.find(({ name }) => name === (state.test ? "results" : state.view)) ?? tabs[0];
    scrollPositions.set(shownEntry, scrollY);
    showFilters(state, state.test ? [] : tab.keys);
    const page = await (async () => (state.test ? testView : tab.view)(run, state))().catch(
      failure,
    );
    if (request === latestRequest) {
      byId("filters").hidden = state.test !== "" || tab.keys.length === 0;
      showTabs(tabs, tab, state);
      showPage(page);
      arrive();
      document.body.dataset.shown = location.hash;
    }
  }

  /**
   * Starts a site, which has `load` to get the run, `menus` to list the filters' values, `tabs`
   * with the `keys` of the state that each reads, and `testView` to show one test.
   */
  async function start(site) {
    try {
      const run = await site.load();
      const showFilters = filters.install(site.menus(run), byId("filters"), byId("search"));
      history.scrollRestoration = "manual";
      addEventListener("hashchange", () => show(site, run, showFilters));
      await show(site, run, showFilters);
    } catch (error) {
      showPage(failure(error));
    }
  }

  return { start };
})();
