"use strict";

/** The page's whole state is the URL's fragment, so any view can be shared and returned to. */
lockstep.route = (() => {
  /** The keys that `query.select` reads. */
  const SELECTION = "path q class kind engine status feature confidence cause model clause".split(
    " ",
  );
  const FILTERS = [...SELECTION.slice(1), "change", "corpus", "period"];
  const KEYS = ["view", "run", "path", ...FILTERS, "sort", "page", "test"];

  /** The state, with "" for each key that the URL leaves out. */
  function current() {
    const parameters = new URLSearchParams(location.hash.slice(1));
    return Object.fromEntries(KEYS.map((key) => [key, parameters.get(key) ?? ""]));
  }

  function href(state) {
    const pairs = KEYS.filter((key) => state[key]).map((key) => [key, state[key]]);
    return `#${new URLSearchParams(pairs).toString().replaceAll("%2F", "/")}`;
  }

  /** A link to the first page of the present list, changed as given. */
  function amend(changes) {
    return href({ ...current(), page: "", test: "", ...changes });
  }

  function isFiltered(state) {
    return FILTERS.some((key) => state[key]);
  }

  return { SELECTION, current, href, amend, isFiltered };
})();
