"use strict";

/** The matrix of folders and tests against engines. */
lockstep.matrix = (() => {
  const { element } = lockstep.dom;
  const { query, route, widgets } = lockstep;
  const { breadcrumbs, empty, link, number, paginate, percent, plural } = widgets;

  /** A filter that leaves no more tests than this lists them without their folders. */
  const FLAT_LIMIT = 50;
  const NAMES = new Intl.Collator("en", { numeric: true });

  /** The folders and tests directly under `prefix`, each with its matches. */
  function entriesUnder(prefix, matches, isFlat) {
    const groups = Map.groupBy(matches, ({ test }) => {
      const slash = isFlat ? -1 : test.path.indexOf("/", prefix.length);
      return slash < 0 ? test.path : test.path.slice(0, slash + 1);
    });
    return [...groups].map(([key, members]) => {
      const isFolder = key.endsWith("/");
      const path = isFolder ? commonFolder(members) : key;
      return { path, name: path.slice(prefix.length), isFolder, members };
    });
  }

  /** The deepest folder that holds all the matches. They are sorted, so the two ends decide. */
  function commonFolder(matches) {
    const first = matches[0].test.path;
    const last = matches.at(-1).test.path;
    let length = 0;
    while (length < first.length && first[length] === last[length]) {
      length++;
    }
    return first.slice(0, first.lastIndexOf("/", length - 1) + 1);
  }

  function sort(run, entries, engine) {
    entries.sort((a, b) => b.isFolder - a.isFolder || NAMES.compare(a.name, b.name));
    const column = run.engines.findIndex(({ id }) => id === engine);
    if (column >= 0) {
      for (const entry of entries) {
        const verdicts = entry.members.flatMap((match) => match.verdicts);
        entry.misses = verdicts.filter(({ whole }) => !query.isGood(whole, column, engine)).length;
      }
      entries.sort((a, b) => b.misses - a.misses);
    }
    return entries;
  }

  function grade(good, total) {
    if (good === total) {
      return "all";
    }
    if (good === 0) {
      return "none";
    }
    return good / total >= 0.9 ? "most" : good / total >= 0.5 ? "half" : "few";
  }

  function tallyCell({ good, total, statuses }) {
    if (total === (statuses.get("unsupported") ?? 0)) {
      return element("td", total > 0 && widgets.status("unsupported"));
    }
    return element(
      `td.${grade(good, total)}`,
      element("span.share", percent(good, total)),
      element("small", `${number(good)} / ${number(total)}`),
    );
  }

  function testCell(verdicts, column, engine) {
    const ran = verdicts.map(({ whole }) => whole).filter(({ statuses }) => statuses[column]);
    const statuses = [...new Set(ran.map((verdict) => verdict.statuses[column]))];
    const findings = ran.flatMap((verdict) => query.findingsAbout(verdict, engine));
    const kinds = [...new Set(findings.map(({ cause }) => cause.kind.name))];
    const good = ran.filter((verdict) => query.isGood(verdict, column, engine)).length;
    const isJudged = statuses.some((status) => status !== "unsupported");
    return element(
      "td",
      { class: isJudged && grade(good, ran.length) },
      statuses.map(widgets.status),
      kinds.length > 0 && element("span.diverges", { "aria-hidden": "true" }, "≠"),
      kinds.map((kind) => element("small", kind)),
    );
  }

  function row(run, { path, name, isFolder, members }) {
    const header = (...children) => element("th", { scope: "row" }, children);
    if (isFolder) {
      return element(
        "tr.folder",
        header(
          link(route.amend({ path: path.slice(0, -1) }), name),
          element("small", plural(members.length, "test")),
        ),
        query.tallyEngines(run, members).map(tallyCell),
      );
    }
    const [{ test, verdicts }] = members;
    return element(
      "tr.file",
      header(link(route.amend({ test: path }), name), element("small", test.title)),
      run.engines.map(({ id }, column) => testCell(verdicts, column, id)),
    );
  }

  function head(run, sortedBy, noun = "Path") {
    const column = (label, key, title) =>
      element(
        "th",
        { scope: "col", "aria-sort": key === sortedBy && (key ? "descending" : "ascending") },
        element("a", { href: route.amend({ sort: key }), title }, label),
      );
    const engines = run.engines.map(({ id, version }) =>
      column(id, id, `${version}. Sort by scenarios not passed`),
    );
    return element("thead", element("tr", column(noun, "", "Sort by name"), engines));
  }

  function table(run, state, matches) {
    const isFlat = route.isFiltered(state) && matches.length <= FLAT_LIMIT;
    const entries = entriesUnder(state.path ? `${state.path}/` : "", matches, isFlat);
    // A lone folder would be one row that repeats the total, so it opens by itself.
    const [first] = entries;
    const rows =
      entries.length === 1 && first.isFolder
        ? entriesUnder(first.path, matches, false).map((entry) => ({
            ...entry,
            name: first.name + entry.name,
          }))
        : entries;
    const { shown, pager } = paginate(sort(run, rows, state.sort), state);
    const total = element(
      "tr.total",
      element("th", { scope: "row" }, "Total"),
      query.tallyEngines(run, matches).map(tallyCell),
    );
    return [
      element(
        "table.matrix",
        head(run, state.sort),
        element(
          "tbody",
          rows.length > 1 && total,
          shown.map((entry) => row(run, entry)),
        ),
      ),
      pager,
      element(
        "p.legend",
        "Cells count the scenarios that pass. One with no expectation counts unless the engine diverges on it.",
      ),
      element("p.legend.signs", run.statuses.map(widgets.status), element("span", "≠ diverges")),
    ];
  }

  function view(run, state) {
    const matches = query.select(run, state);
    const scenarios = matches.reduce((sum, { verdicts }) => sum + verdicts.length, 0);
    return {
      title: state.path || "Results",
      heading: breadcrumbs(state.path, "results"),
      summary: `${plural(matches.length, "test")}, ${plural(scenarios, "scenario")}`,
      body: matches.length > 0 ? table(run, state, matches) : empty("No test matches."),
    };
  }

  return { view, head, tallyCell };
})();
