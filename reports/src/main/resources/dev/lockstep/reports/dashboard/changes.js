"use strict";

/** What changed in one run, by default the latest. Changes with one cause are one row. */
lockstep.changes = (() => {
  const { element } = lockstep.dom;
  const { data, nights, route } = lockstep;
  const { empty, link, number, pager, paginate, percent, plural } = lockstep.widgets;

  const ROWS_SHOWN = 8;
  const TESTS_AT_ONCE = 200;
  const TITLES = {
    regression: "Regressions",
    fix: "Fixes",
    flaky: "Flaky results",
    other: "Other changes",
    new: "New tests",
    removed: "Removed tests",
    edited: "Edited tests with the same results",
  };
  const TYPES = Object.keys(TITLES);

  /** The Changes of Dashboard.java as one list. */
  function itemsOf({ changes, added, removed, edited }) {
    const item = (type, path, reason, engines = []) => ({ type, path, reason, engines });
    return [
      ...changes.map((change) => ({ ...change, engines: [change.engine] })),
      ...added.map(({ path, failing }) =>
        item("new", path, failing.length > 0 ? "Not passed by" : "Passed by all", failing),
      ),
      ...removed.map((path) => item("removed", path, "No longer in the corpus")),
      ...edited.map((path) => item("edited", path, "The source changed")),
    ];
  }

  function select(run, items, state) {
    const isWanted = nights.testFilter(run, state);
    return items.filter(
      ({ type, path, reason, engines }) =>
        (!state.change || type === state.change) &&
        (!state.engine || engines.includes(state.engine)) &&
        isWanted(path, reason),
    );
  }

  function countTests(items) {
    return new Set(items.map(({ path }) => path)).size;
  }

  function testLine(run, { path, scenarios = [], sourceChanged }) {
    return element(
      "li",
      nights.testLink(run, path),
      scenarios.length > 0 && element("small", ` ${scenarios.join(", ")} only`),
      sourceChanged && [" ", element("span.tag", "source changed")],
    );
  }

  /** A few tests are listed at once, and more in portions. */
  function testList(run, items) {
    const list = element("ul.tests");
    const button = element("button.button", { type: "button", onclick: () => add(TESTS_AT_ONCE) });
    function add(count) {
      const from = list.children.length;
      list.append(...items.slice(from, from + count).map((item) => testLine(run, item)));
      button.textContent = `${number(items.length - list.children.length)} more`;
      button.hidden = list.children.length === items.length;
    }
    add(items.length <= 3 ? 3 : 2);
    return [list, button];
  }

  function row(run, items) {
    const [{ reason, engines, before, after }] = items;
    const tests = countTests(items);
    return element(
      "li.cause",
      element("span.count", element("strong", number(tests)), tests === 1 ? " test" : " tests"),
      element("div.what", element("span.text", reason || "Another outcome"), testList(run, items)),
      element(
        "div.engines",
        engines.map((engine) => element("span.tag", engine)),
        before && element("span.step", `${before} → ${after}`),
      ),
    );
  }

  function panel(run, type, items, state) {
    const keyOf = (item) => JSON.stringify([item.engines, item.before, item.after, item.reason]);
    const groups = [...Map.groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length);
    const page = state.change ? paginate(groups, state) : { shown: groups.slice(0, ROWS_SHOWN) };
    const isCut = !state.change && groups.length > ROWS_SHOWN;
    return [
      element(
        `section.panel.${type}`,
        { "data-kind": type },
        element("header", element("h2", TITLES[type]), plural(countTests(items), "test")),
        element(
          "ol.causes",
          page.shown.map((group) => row(run, group)),
        ),
        isCut &&
          element(
            "a.more",
            { href: route.amend({ change: type }) },
            `All ${plural(groups.length, "cause")} →`,
          ),
      ),
      page.pager,
    ];
  }

  function headline(items) {
    const count = (type) => countTests(items.filter((item) => item.type === type));
    const [regressions, fixes] = [count("regression"), count("fix")];
    if (regressions + fixes === 0) {
      return items.length === 0 ? "Nothing changed" : "No regressions";
    }
    const fixed = `${number(fixes)} ${fixes === 1 ? "fix" : "fixes"}`;
    return `${regressions === 0 ? "No regressions" : plural(regressions, "regression")}, ${fixed}`;
  }

  function settingList(settings) {
    const line = ({ name, before, after }) =>
      element("li", element("strong", name), ` ${before ?? "not run"} → ${after ?? "not run"}`);
    return settings.length > 0 && element("ul.settings.panel", settings.map(line));
  }

  function engineCard(engine, night, previous) {
    const good = nights.count(night, "", engine, "good");
    const total = nights.count(night, "", engine, "total");
    const gain =
      previous?.versions.has(engine) && good - nights.count(previous, "", engine, "good");
    return (
      total > 0 &&
      element(
        "li.panel",
        link(route.href({ view: "trends", engine }), engine),
        element("strong", percent(good, total, 2)),
        element("small", night.versions.get(engine)),
        Boolean(gain) &&
          element(
            `small.${gain > 0 ? "gain" : "loss"}`,
            `${gain > 0 ? "▲" : "▼"} ${plural(Math.abs(gain), "scenario")}`,
          ),
      )
    );
  }

  async function view(run, state) {
    const last = run.nights.length - 1;
    const index = state.run ? run.nights.findIndex((n) => `${n.number}` === state.run) : last;
    if (index < 0) {
      const body = empty("This dashboard has no such run.");
      return { title: "Changes", heading: element("h1", `Run ${state.run}`), body };
    }
    const [previous, night, next] = [-1, 0, 1].map((step) => run.nights[index + step]);
    const to = (other) => other && route.amend({ run: other.number });
    const engines = element(
      "ul.engine-cards",
      run.engines.map(({ id }) => engineCard(id, night, previous)),
    );
    const steps = last > 0 && pager("Night", index + 1, last + 1, to(previous), to(next));
    if (!previous) {
      return {
        title: "Changes",
        heading: element("h1", "The first run"),
        summary: `Nothing came before ${nights.name(night)}, so there is nothing to compare.`,
        body: [engines, steps],
      };
    }
    const changes = await data.load(`changes-${night.number}`);
    const all = itemsOf(changes);
    const byType = Map.groupBy(select(run, all, state), ({ type }) => type);
    const panels = TYPES.filter((type) => byType.has(type)).map((type) =>
      panel(run, type, byType.get(type), state),
    );
    return {
      title: "Changes",
      heading: element("h1", headline(all)),
      summary: [`In ${nights.name(night)}, against `, nights.linkTo(previous), "."],
      body: [
        settingList(changes.settings),
        engines,
        all.length > 0 && panels.length === 0 ? empty("No change matches.") : panels,
        steps,
      ],
    };
  }

  return { TYPES, view };
})();
