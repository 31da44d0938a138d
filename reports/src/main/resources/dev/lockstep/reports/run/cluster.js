"use strict";

/** The page of one cluster: its smallest example, a bug report, and what to do next. */
lockstep.cluster = (() => {
  const { element } = lockstep.dom;
  const { bugReport, causes, data, matrix, query, route, source, test: testPage } = lockstep;
  const { copyable, link, plural } = lockstep.widgets;

  const CLAUSES_SHOWN = 12;

  /** The scenario and the divergence by which the test belongs to the cause. */
  async function exampleOf(test, cause, engine) {
    const details = await data.loadDetails(test);
    const belongs = (each) =>
      each.kind === cause.kind.name &&
      (cause.model ? each.explainedBy === cause.model : each.cause === cause.text) &&
      (!engine || each.engines.includes(engine));
    const detail = details.find(({ divergences }) => divergences.some(belongs));
    const { clause } = detail.info;
    return {
      detail,
      divergence: detail.divergences.find(belongs),
      source: details[0].source,
      clauseUrl: clause && testPage.clauseUrl(test, clause),
    };
  }

  function clauses(matches) {
    const named = matches.filter(({ test }) => test.clause);
    const groups = [...Map.groupBy(named, ({ test }) => test.clause)];
    groups.sort(([, a], [, b]) => b.length - a.length);
    const line = ([clause, members]) =>
      element(
        "li",
        link(testPage.clauseUrl(members[0].test, clause), clause),
        element("span", link(route.amend({ clause }), plural(members.length, "test"))),
      );
    const card = element(
      "section.panel",
      element("h3", plural(groups.length, "clause")),
      element("ul", groups.slice(0, CLAUSES_SHOWN).map(line)),
    );
    return groups.length > 0 && element("div.cards", card);
  }

  async function dossier(run, state, groups, matches) {
    const [{ key: cause, example: test }] = groups;
    const example = await exampleOf(test, cause, state.engine);
    const engine = state.engine && example.divergence.engines.find((id) => id === state.engine);
    const note = `./lockstep triage add --cluster ${cause.cluster}${engine && ` --engine '${engine}'`}`;
    return [
      causes.panel(run, cause.kind, groups),
      clauses(matches),
      element(
        "section",
        { id: "example" },
        element("h2", "Smallest example ", link(route.amend({ test: test.path }), test.path)),
        element("p.evidence", example.divergence.evidence),
        source.listing(example.source),
      ),
      element(
        "section",
        { id: "bug-report" },
        element("h2", "Bug report"),
        copyable(bugReport.of(run, example, matches.length)),
      ),
      element(
        "section",
        element("h2", "Record a verdict"),
        copyable(`${note} --class ${cause.kind.divergenceClass} --reason ''`),
      ),
      element("h2", "Tests"),
    ];
  }

  /** The list of results, which opens with the cluster's dossier if it shows one cause. */
  async function view(run, state) {
    const page = matrix.view(run, state);
    const matches = state.cause ? query.select(run, state) : [];
    const groups = query.tallyCauses(matches);
    if (groups.length === 0) {
      return page;
    }
    const title = `Cluster: ${groups[0].key.text}`;
    const body = [await dossier(run, state, groups, matches), page.body];
    return { ...page, title, heading: element("h1", title), body };
  }

  return { view };
})();
