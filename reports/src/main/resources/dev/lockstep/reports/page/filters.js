"use strict";

/** The search box and the filter bar. They outlive the views, so that they keep the focus. */
lockstep.filters = (() => {
  const { element, fill } = lockstep.dom;
  const { route } = lockstep;

  /** The values of each menu that filters results. */
  function choices(run) {
    const kinds = [...run.kinds.values()];
    const classes = [...new Set(kinds.map((kind) => kind.divergenceClass))];
    return {
      class: ["any", ...classes, "none"],
      kind: kinds.map((kind) => kind.name),
      engine: run.engines.map((engine) => engine.id),
      status: run.statuses,
      feature: [...run.features].sort((a, b) => a.localeCompare(b, "en")),
      confidence: run.confidences,
    };
  }

  function option(key, value) {
    const isPresence = key === "class" && ["any", "none"].includes(value);
    const label = isPresence ? `${value === "any" ? "any" : "no"} divergence` : value;
    return new Option(label, value);
  }

  function menu(key, values) {
    const onchange = (event) => {
      location.hash = route.amend({ [key]: event.target.value });
    };
    const options = [new Option("all", ""), values.map((value) => option(key, value))];
    return element("select", { name: key, onchange }, options);
  }

  function show(select, value) {
    // A shared URL may name what this run lacks. The menu still has to say why nothing matches.
    if (![...select.options].some((known) => known.value === value)) {
      select.add(new Option(value, value));
    }
    select.value = value;
    select.classList.toggle("active", value !== "");
  }

  function chips(state) {
    const { view, run, path, cause, model, clause } = state;
    const chip = (label, changes) =>
      element("a.chip", { href: route.amend(changes), title: "Remove this filter" }, label, " ✕");
    return [
      cause !== "" && chip(["Cause: ", element("code", cause)], { cause: "", model: "" }),
      model !== "" && chip(["Model: ", element("code", model)], { cause: "", model: "" }),
      clause !== "" && chip(["Clause: ", element("code", clause)], { clause: "" }),
      route.isFiltered(state) &&
        element("a.clear", { href: route.href({ view, run, path }) }, "Clear filters"),
    ];
  }

  function installSearch(search, isSearchable) {
    search.oninput = () => {
      const { q, test } = route.current();
      const href = isSearchable()
        ? route.amend({ q: search.value })
        : route.href({ view: "results", q: search.value });
      // One search is one step of the history, however many keys it took.
      if (q && search.value && !test) {
        location.replace(href);
      } else {
        location.assign(href);
      }
    };
    document.addEventListener("keydown", (event) => {
      if (event.key === "/" && !event.target.matches("input, select")) {
        event.preventDefault();
        search.select();
        search.focus();
      }
    });
  }

  /** Builds the controls, and returns the function that makes them show some keys of a state. */
  function install(menuValues, bar, search) {
    const menus = Object.entries(menuValues).map(([key, values]) => menu(key, values));
    const active = element("div.chips");
    const labels = menus.map((select) => element("label", element("span", select.name), select));
    fill(bar, element("div.menus", labels), active);
    let shownKeys = [];
    installSearch(search, () => shownKeys.includes("q"));

    return (state, keys) => {
      shownKeys = keys;
      for (const select of menus) {
        show(select, state[select.name]);
        select.parentNode.hidden = !keys.includes(select.name);
      }
      if (search.value !== state.q) {
        search.value = state.q;
      }
      fill(active, chips(state));
    };
  }

  return { choices, install };
})();
