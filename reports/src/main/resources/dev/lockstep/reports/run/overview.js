"use strict";

/** The front page: how each engine did, and what to look at first. */
lockstep.overview = (() => {
  const { element } = lockstep.dom;
  const { causes, query } = lockstep;
  const { href } = lockstep.route;
  const { empty, link, number, percent, plural, causeFilter } = lockstep.widgets;

  const CAUSES_SHOWN = 5;
  const FEATURES_SHOWN = 8;
  const CLASSES = [
    ["spec-bug", "Spec bugs", "The reference, or the text that it follows, is at fault."],
    ["engine-quirk", "Engine quirks", "An engine departs from the reference."],
    ["harness-error", "Harness errors", "The test or the harness is at fault."],
  ];

  /** A number that leads to what it counts. */
  function countLink(count, state) {
    return count ? link(href(state), number(count)) : element("span.muted", "0");
  }

  function engineRow(tally, statuses, kindTallies) {
    const { id: engine, version, good, total } = tally;
    const cell = (label, content) => element("td", { "data-label": label }, content);
    const byStatus = (status) =>
      cell(status, countLink(tally.statuses.get(status), { view: "results", engine, status }));
    const byKind = (label, kind) =>
      cell(
        label,
        countLink(kindTallies.get(kind)?.engines.get(engine)?.tests, {
          view: "causes",
          engine,
          kind,
        }),
      );
    const meter = element("span.meter", element("span"));
    meter.firstChild.style.width = percent(good, total || 1, 1);
    return element(
      "tr",
      element(
        "th",
        { scope: "row" },
        link(href({ view: "causes", engine }), engine),
        element("small", version),
      ),
      element(
        "td.rate",
        element("div", meter, element("strong", total ? percent(good, total, 1) : "–")),
      ),
      statuses.map(byStatus),
      byKind("wrong results", "wrong-result"),
      byKind("missing features", "missing-feature"),
    );
  }

  function engineTable(run, matches, kindTallies) {
    const tallies = query.tallyEngines(run, matches);
    const statuses = run.statuses.filter((name) => tallies.some((t) => t.statuses.has(name)));
    const head = (text, attributes) => element("th", { scope: "col", ...attributes }, text);
    return element(
      "div.panel",
      element(
        "table.totals",
        element(
          "thead",
          element(
            "tr.units",
            element("td"),
            head("Scenarios", { scope: "colgroup", colspan: statuses.length + 1 }),
            head("Tests with", { scope: "colgroup", colspan: 2 }),
          ),
          element(
            "tr",
            ["engine", "pass rate", ...statuses, "wrong results", "missing features"].map((text) =>
              head(text),
            ),
          ),
        ),
        element(
          "tbody",
          tallies.map((tally) => engineRow(tally, statuses, kindTallies)),
        ),
      ),
    );
  }

  function classCards(matches, byKind, kindTallies) {
    const tallies = query.tallyFindings(matches, (finding) => finding.cause.kind.divergenceClass);
    const kindLine = ([kind, groups]) =>
      element(
        "li",
        link(href({ view: "causes", kind: kind.name }), kind.title),
        element(
          "span",
          `${plural(groups.length, "cause")}, ${plural(kindTallies.get(kind.name).tests, "test")}`,
        ),
      );
    const card = ([name, title, meaning]) =>
      element(
        `section.panel.class-card.${name}`,
        element(
          "h3",
          title,
          element(
            "span",
            tallies.has(name)
              ? link(href({ view: "causes", class: name }), plural(tallies.get(name).tests, "test"))
              : "none",
          ),
        ),
        element("p.muted", meaning),
        element("ul", [...byKind].filter(([kind]) => kind.divergenceClass === name).map(kindLine)),
      );
    return element("div.cards", CLASSES.map(card));
  }

  function more(count, shown, noun, state) {
    return (
      count > shown && element("a.more", { href: href(state) }, `All ${plural(count, noun)} →`)
    );
  }

  function kindPanel(run, [kind, groups]) {
    const footer = more(groups.length, CAUSES_SHOWN, "cause", { view: "causes", kind: kind.name });
    return causes.panel(run, kind, groups.slice(0, CAUSES_SHOWN), { level: "h3", footer });
  }

  function missingFeatures(engine, groups) {
    const lacking = groups
      .filter((group) => group.engines.has(engine))
      .map((group) => ({ cause: group.key, tests: group.engines.get(engine).tests }))
      .sort((a, b) => b.tests - a.tests);
    const line = ({ cause, tests }) =>
      element(
        "li",
        link(href({ ...causeFilter(cause), engine }), cause.text),
        element("span", plural(tests, "test")),
      );
    return (
      lacking.length > 0 &&
      element(
        "section.panel.lacks",
        element("h3", engine),
        element("ul", lacking.slice(0, FEATURES_SHOWN).map(line)),
        more(lacking.length, FEATURES_SHOWN, "feature", {
          view: "causes",
          kind: "missing-feature",
          engine,
        }),
      )
    );
  }

  function section(id, title, content) {
    return content.length > 0 && element("section", { id }, element("h2", title), content);
  }

  function headline(matches, urgentCauses) {
    if (matches.length === 0) {
      return "This run has no results";
    }
    if (urgentCauses === 0) {
      return "Nothing needs a look";
    }
    return `${plural(urgentCauses, "cause")} ${urgentCauses === 1 ? "needs" : "need"} a look`;
  }

  function summary(run, matches) {
    const scenarios = matches.reduce((sum, { verdicts }) => sum + verdicts.length, 0);
    const diverging = run.tests.filter((test) => test.verdicts.some((v) => v.findings.length > 0));
    return (
      `${plural(matches.length, "test")} in ${plural(scenarios, "scenario")} on ` +
      `${plural(run.engines.length, "engine")}. ${plural(diverging.length, "test")} diverged.`
    );
  }

  function view(run) {
    const matches = query.select(run, {});
    const kindTallies = query.tallyFindings(matches, (finding) => finding.cause.kind.name);
    const groups = query.tallyCauses(matches);
    const byKindOf = (some) => [...Map.groupBy(some, (group) => group.key.kind)];
    const { urgent = [], missing = [], understood = [] } = Object.groupBy(groups, shelfOf);
    const lacking = run.engines.map(({ id }) => missingFeatures(id, missing)).filter(Boolean);
    return {
      title: "Overview",
      heading: element("h1", headline(matches, urgent.length)),
      summary: summary(run, matches),
      body:
        matches.length === 0
          ? empty("No test has finished.")
          : [
              engineTable(run, matches, kindTallies),
              section(
                "stale-notes",
                "Triage notes to renew or withdraw",
                run.staleNotes.map((note) => element("p.notice", note)),
              ),
              section("classes", "Divergences by class", [
                classCards(matches, byKindOf(groups), kindTallies),
              ]),
              section(
                "urgent",
                "Look at these first",
                byKindOf(urgent).map((kind) => kindPanel(run, kind)),
              ),
              lacking.length > 0 &&
                section("missing", "Missing features", [element("div.cards", lacking)]),
              section(
                "understood",
                "Already understood",
                byKindOf(understood).map((kind) => kindPanel(run, kind)),
              ),
            ],
    };
  }

  function shelfOf({ key: cause }) {
    if (cause.kind.name === "missing-feature") {
      return "missing";
    }
    return query.needsALook(cause) ? "urgent" : "understood";
  }

  return { view };
})();
