"use strict";

/** The history of one test: a Track.java for each engine and scenario. */
lockstep.tracks = (() => {
  const { element } = lockstep.dom;
  const { data, nights } = lockstep;
  const { breadcrumbs, empty, plural, status } = lockstep.widgets;

  /** The spans that reach the runs from `first` on, each with its end. */
  function spansOf(run, { spans }, first = 0) {
    return spans
      .map((span, i) => ({
        ...span,
        from: Math.max(span.from, first),
        end: spans[i + 1]?.from ?? run.nights.length,
      }))
      .filter(({ end }) => end > first);
  }

  function wordFor({ mark }) {
    if (!mark) {
      return "absent";
    }
    return mark.status === "ran" && !mark.good ? "diverges" : mark.status;
  }

  /** A bar with time from left to right. Failures are striped as well as red. */
  function strip(run, track, first = 0) {
    const spans = spansOf(run, track, first);
    const part = (span) => {
      const { from, end, mark } = span;
      const tone = mark && (mark.flaky ? "unsteady" : mark.good ? "good" : "bad");
      const title = `${wordFor(span)} from ${nights.name(run.nights[from])}`;
      const node = element("span", { class: tone, title });
      node.style.flexGrow = end - from;
      return node;
    };
    const before = spans[0].from > first && part({ from: first, end: spans[0].from });
    const label = spans.map(
      (span) => `${wordFor(span)} for ${plural(span.end - span.from, "run")}`,
    );
    return element(
      "div.strip",
      { role: "img", "aria-label": label.join(", then ") },
      before,
      spans.map(part),
    );
  }

  function runAndVersion(run, index, engine) {
    const night = run.nights[index];
    return [
      nights.linkTo(night, { engine }),
      night.versions.has(engine) && [", on ", element("strong", night.versions.get(engine))],
    ];
  }

  function verdict(run, track) {
    const { engine, failingSince } = track;
    const spans = spansOf(run, track);
    const at = (index) => runAndVersion(run, index, engine);
    if (failingSince === null) {
      const lastBad = spans.findLast(({ mark }) => mark && !mark.good);
      return lastBad ? ["Good since ", at(lastBad.end), "."] : "It has never failed.";
    }
    const lastGood = spans.findLast(({ mark }) => mark?.good);
    return lastGood
      ? ["First failed in ", at(failingSince), ". Last good in ", at(lastGood.end - 1), "."]
      : ["It has never been good. First failed in ", at(failingSince), "."];
  }

  function spanLine(run, engine, span) {
    return element(
      "li",
      element("strong", wordFor(span)),
      ` for ${plural(span.end - span.from, "run")} from `,
      runAndVersion(run, span.from, engine),
      span.mark?.flaky && [" ", element("span.tag", "flaky")],
      span.sourceChanged && [" ", element("span.tag", "source changed")],
      span.mark?.reason ? element("code", span.mark.reason) : null,
    );
  }

  function trackRow(run, track) {
    const spans = spansOf(run, track);
    const { mark } = spans.at(-1);
    return element(
      "li.track",
      { "data-engine": track.engine },
      element("div", element("h3", track.engine), status(mark.status)),
      element(
        "div",
        strip(run, track),
        element("p", verdict(run, track)),
        mark.reason !== "" && element("code", mark.reason),
        spans.length > 1 &&
          element(
            "details",
            element("summary", plural(spans.length - 1, "change")),
            element(
              "ol",
              spans.toReversed().map((span) => spanLine(run, track.engine, span)),
            ),
          ),
      ),
    );
  }

  /** Scenarios with one history are shown once. */
  function scenarios(run, details) {
    const alike = Map.groupBy(details, ({ tracks }) => JSON.stringify(tracks));
    return [...alike.values()].map((same) => {
      const names = same.map(({ scenario }) => scenario).sort();
      return [
        element("h2", "History", element("small", ` ${names.join(" and ")}`)),
        element(
          "ul.panel",
          same[0].tracks.map((track) => trackRow(run, track)),
        ),
      ];
    });
  }

  function reportLink(path) {
    const report = document.getElementById("report");
    const href = report && new URL(lockstep.route.href({ test: path }), report.href);
    return report && element("a", { href }, "See its source and outcomes in the latest report.");
  }

  async function view(run, state) {
    const test = run.testsByPath.get(state.test);
    const page = {
      title: state.test.split("/").at(-1),
      heading: breadcrumbs(state.test, "results"),
    };
    if (!test) {
      return { ...page, body: empty("The latest run has no such test.") };
    }
    return {
      ...page,
      summary: [test.title, " ", reportLink(test.path)],
      body: scenarios(run, await data.loadDetails(test)),
    };
  }

  return { strip, view };
})();
