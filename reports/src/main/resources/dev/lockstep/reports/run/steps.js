"use strict";

/** Steps through a Walkthrough.java: the source, the core term and the rules, side by side. */
lockstep.steps = (() => {
  const { element, fill } = lockstep.dom;
  const AROUND = 7;
  const CORE_TOKEN = /"(?:[^"\\]|\\.)*"|\(at (\d+:\d+)|[()]/g;
  const STOPS = {
    rule: () => true,
    operation: ({ rule }) => /^(OPERATION|INVOKE|POSITION)/.test(rule),
    statement: ({ rule }) => rule === "POSITION",
  };

  /** Where in the term's text each `(at line:column ...)` starts and ends. */
  function positionsIn(core) {
    const spans = new Map();
    const open = [];
    for (const { 0: token, 1: position, index } of core.matchAll(CORE_TOKEN)) {
      if (token.startsWith("(")) {
        open.push({ position, start: index });
      } else if (token === ")") {
        const form = open.pop();
        spans.set(form.position, [form.start, index + 1]);
      }
    }
    return spans;
  }

  function row({ rule, depth, subject, clause, result }, isCurrent, jump) {
    return element(
      "li",
      { "aria-current": isCurrent && "step" },
      element("button.rule", { type: "button", onclick: jump }, rule),
      element(
        "code",
        element("span.muted", { "aria-hidden": "true" }, "· ".repeat(Math.min(depth, 12))),
        subject,
        result && element("strong", ` ⇒ ${result}`),
        isCurrent && clause && " ",
        isCurrent && clause && element("a", { href: `https://tc39.es/ecma262/#${clause}` }, clause),
      ),
    );
  }

  /** Scrolls the pane alone, so that the buttons stay under the pointer. */
  function reveal(pane, mark) {
    if (mark) {
      pane.scrollTop = mark.offsetTop - pane.clientHeight / 3;
    }
  }

  function view({ source: text, core, steps, printed, complete }) {
    const spans = positionsIn(core);
    const source = element("div.pane.panel", lockstep.source.listing({ text }));
    const term = element("pre.pane.panel");
    const rules = element("ol.rules.panel");
    const output = element("pre.printed");
    const counter = element("span.counter", { "aria-live": "polite" });
    const slider = element("input", {
      type: "range",
      max: steps.length - 1,
      "aria-label": "Step",
      oninput: () => show(slider.valueAsNumber),
    });
    const stride = element(
      "select",
      { "aria-label": "Step by" },
      Object.keys(STOPS).map((name) => element("option", { value: name }, `By ${name}`)),
    );

    function show(at) {
      const { line, column } = steps[at];
      slider.value = at;
      fill(counter, `Step ${at + 1} of ${steps.length}${complete ? "" : " (the first ones only)"}`);
      const lines = [...source.querySelectorAll("li")];
      for (const [i, item] of lines.entries()) {
        item.classList.toggle("running", i + 1 === line);
      }
      reveal(source, lines[line - 1]);
      const [start, end] = spans.get(`${line}:${column}`) ?? [0, 0];
      const mark = element("mark", core.slice(start, end));
      fill(term, core.slice(0, start), mark, core.slice(end));
      reveal(term, mark);
      const first = Math.max(0, at - AROUND);
      const near = steps.slice(first, first + 2 * AROUND + 1);
      fill(
        rules,
        near.map((step, i) => row(step, first + i === at, () => show(first + i))),
      );
      fill(
        output,
        printed.filter(({ after }) => after <= at).map((each) => `${each.line}\n`),
      );
    }

    function move(direction) {
      let at = slider.valueAsNumber + direction;
      while (at > 0 && at < steps.length - 1 && !STOPS[stride.value](steps[at])) {
        at += direction;
      }
      show(Math.max(0, Math.min(at, steps.length - 1)));
    }

    const button = (label, direction) =>
      element("button.button", { type: "button", onclick: () => move(direction) }, label);
    const part = (title, body) => element("div", element("h3", title), body);
    show(0);
    return element(
      "div.steps",
      element("div.controls", button("Back", -1), button("Next", 1), stride, slider, counter),
      element("div.panes", part("Source", source), part("Core term", term)),
      part("Rules", rules),
      printed.length > 0 && part("Printed so far", output),
    );
  }

  /** The steps are loaded when the reader asks for them. */
  function section(name) {
    const body = element("div");
    async function load() {
      try {
        fill(body, view(await lockstep.data.load(name)));
      } catch (error) {
        fill(body, element("p.notice", error.message));
      }
    }
    fill(
      body,
      element("button.button.walk", { type: "button", onclick: load }, "Step through the program"),
    );
    return element("section", element("h2", "Steps on the reference"), body);
  }

  return { section };
})();
