"use strict";

/** The list of causes: one row for all the tests that diverge for one reason. */
lockstep.causes = (() => {
  const { element } = lockstep.dom;
  const { query, route } = lockstep;
  const { breadcrumbs, causeFilter, classTag, empty, link, number, paginate, plural } =
    lockstep.widgets;

  function row(run, group) {
    const { key: cause, tests, example } = group;
    const filter = causeFilter(cause);
    const exampleHref = route.amend({ ...filter, test: example.path });
    const confidences = run.confidences.filter((name) => group.confidences.has(name));
    return element(
      "li.cause",
      element("span.count", element("strong", number(tests)), tests === 1 ? " test" : " tests"),
      element(
        "div.what",
        element("a.text", { href: route.amend(filter) }, cause.text),
        element(
          "div.facts",
          element(
            "span",
            { class: confidences.includes("unsure") && "unsure" },
            confidences.join(", "),
          ),
          cause.model && [" · explained by ", element("code", cause.model)],
          cause.age && [" · ", cause.age],
          tests === 1 ? " · " : " · such as ",
          link(exampleHref, example.path),
        ),
        cause.triage && lockstep.widgets.triageNote(cause.triage),
      ),
      element("div.engines", engineTags(group)),
    );
  }

  function engineTags({ engines, tests }) {
    return [...engines].map(([engine, share]) =>
      element(
        "span.tag",
        engine,
        share.tests < tests && element("small", ` ${number(share.tests)}`),
      ),
    );
  }

  function kindHeader(kind, level) {
    return element(
      "header",
      element(level, kind.title),
      classTag(kind),
      element("p.muted", `${kind.meaning}.`),
    );
  }

  /** A panel for one kind, with the given groups of `query.tallyCauses`. */
  function panel(run, kind, groups, { level = "h2", footer } = {}) {
    const rows = element(
      "ol.causes",
      groups.map((group) => row(run, group)),
    );
    return element(
      "section.panel",
      { "data-kind": kind.name },
      kindHeader(kind, level),
      rows,
      footer,
    );
  }

  /** The view of the causes that `isListed` accepts. */
  function view(run, state, title = "Causes", isListed = () => true) {
    const matches = query.select(run, state);
    const groups = query.tallyCauses(matches).filter((group) => isListed(group.key));
    const diverging = matches.filter(({ verdicts }) =>
      verdicts.some(({ findings }) => findings.some(({ cause }) => isListed(cause))),
    );
    const { shown, pager } = paginate(groups, state);
    const panels = [...Map.groupBy(shown, (group) => group.key.kind)].map(([kind, rows]) =>
      panel(run, kind, rows),
    );
    return {
      title,
      heading: state.path ? breadcrumbs(state.path, state.view) : element("h1", title),
      summary: `${plural(groups.length, "cause")} in ${plural(diverging.length, "test")}`,
      body: groups.length > 0 ? [panels, pager] : empty("No divergence matches."),
    };
  }

  return { panel, view };
})();
