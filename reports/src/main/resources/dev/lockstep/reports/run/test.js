"use strict";

/** The page of one test: who differs, why, and how to see it again. */
lockstep.test = (() => {
  const { element } = lockstep.dom;
  const { data, outcomes, query, route, source } = lockstep;
  const { breadcrumbs, causeFilter, copyable, empty, kindTag, link, pager, triageNote } =
    lockstep.widgets;

  const STANDARD = "https://tc39.es/ecma262/";
  const INTL_STANDARD = "https://tc39.es/ecma402/";
  const TEMPORAL = "https://tc39.es/proposal-temporal/";

  function clauseUrl({ path, features }, clause) {
    const standard = features.includes("Temporal")
      ? TEMPORAL
      : path.includes("/intl402/")
        ? INTL_STANDARD
        : STANDARD;
    return `${standard}#${encodeURI(clause.toWellFormed())}`;
  }

  function clauseLink(test, clause) {
    return element("a.clause", { href: clauseUrl(test, clause) }, clause, " ↗");
  }

  function about(test, { title, clause, features = [] }) {
    const featureTag = (feature) =>
      element("a.tag", { href: route.href({ view: "results", feature }) }, feature);
    return [
      title && element("p.title", title),
      element(
        "p.about",
        clause && element("span", "Clause ", clauseLink(test, clause)),
        features.length > 0 && element("span.features", "Features ", features.map(featureTag)),
      ),
    ];
  }

  /** Steps through the tests of the list that led here. */
  function neighbours(run, state) {
    const matches = query.select(run, state);
    const place = matches.findIndex(({ test }) => test.path === state.test);
    const to = (match) => match && route.amend({ test: match.test.path });
    return (
      place >= 0 &&
      matches.length > 1 &&
      pager("Test", place + 1, matches.length, to(matches[place - 1]), to(matches[place + 1]))
    );
  }

  function divergence(run, found) {
    const { kind: name, engines, confidence, cause, explainedBy, evidence, triage } = found;
    const kind = run.kinds.get(name);
    const href = route.href(causeFilter({ kind, text: cause, model: explainedBy }));
    return element(
      `li.divergence.${kind.divergenceClass}`,
      element(
        "header",
        element("strong", engines.join(", ")),
        kindTag(kind),
        element("span.muted", { class: confidence }, confidence),
      ),
      element("p.evidence", evidence),
      triage && triageNote(triage),
      element(
        "p.muted",
        "Cause: ",
        link(href, cause),
        explainedBy && [", explained by ", element("code", explainedBy)],
      ),
    );
  }

  /** Scenarios that ended alike are shown once. */
  function scenarios(run, details) {
    const alike = Map.groupBy(details, ({ groups, divergences }) =>
      JSON.stringify([groups, divergences]),
    );
    return [...alike.values()].map((same) => {
      const [detail] = same;
      const names = same.map(({ scenario }) => scenario).join(" and ");
      return element(
        "section.scenario",
        element("h2", "Outcomes", element("small", ` ${names}`)),
        detail.divergences.length > 0
          ? element(
              "ul.divergences.panel",
              detail.divergences.map((each) => divergence(run, each)),
            )
          : element("p.muted", "No divergence."),
        outcomes.cards(detail),
      );
    });
  }

  function reproduction(command) {
    return element("section", element("h2", "Reproduce"), copyable(command));
  }

  async function view(run, state) {
    const test = run.tests.find(({ path }) => path === state.test);
    const page = {
      title: state.test.split("/").at(-1),
      heading: breadcrumbs(state.test, "results"),
    };
    if (!test) {
      return { ...page, body: empty("This run has no such test.") };
    }
    const details = await data.loadDetails(test);
    const [first] = details;
    const steps = details.find((detail) => detail.steps)?.steps;
    const body = [
      element("div.intro", element("div", about(test, first.info)), neighbours(run, state)),
      scenarios(run, details),
      first.command && reproduction(first.command),
      element("section", element("h2", "Source"), source.listing(first.source)),
      steps && lockstep.steps.section(steps),
    ];
    return { ...page, body };
  }

  return { view, clauseUrl };
})();
