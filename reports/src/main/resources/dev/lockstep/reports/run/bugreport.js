"use strict";

/** A divergence in Markdown, for an engine's bug tracker. Nothing here touches the page. */
lockstep.bugReport = (() => {
  const MAX_LINES = 200;

  /** A fence that is longer than any run of backticks in the text. */
  function block(text, language = "") {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
  }

  /** Text from a test must not become markup, a mention or a link to an issue. */
  function plain(text) {
    return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>&|~#@]/g, "\\$&");
  }

  function outcome(run, { engines, status, output, remarks }) {
    const names = engines.map((id) => `${id} ${run.engines.find((e) => e.id === id)?.version}`);
    const [{ error, detail } = {}] = remarks;
    const ending = error ? `${error.name}: ${error.message}` : detail;
    const text = output.split("\n").slice(0, MAX_LINES).join("\n") + (ending ?? "");
    return [`**${plain(names.join(", "))}**: ${status}`, text.trim() && block(text)];
  }

  /** The suite's licence and front matter are no part of the example. */
  function program({ text }, scenario) {
    const lines = text
      .replace(/^(\s*\/\/.*)*\s*\/\*---[\s\S]*?---\*\//, "")
      .trim()
      .split("\n");
    const directive = scenario === "strict mode" ? ['"use strict";'] : [];
    const rest = lines.length > MAX_LINES ? [`// ${lines.length - MAX_LINES} more lines`] : [];
    return block([...directive, ...lines.slice(0, MAX_LINES), ...rest].join("\n"), "js");
  }

  /** `example` has the scenario's `detail`, one `divergence` of it, its `source` and `clauseUrl`. */
  function of(run, { detail, divergence, source, clauseUrl }, tests) {
    const { engines, cause, evidence, explainedBy, kind, confidence } = divergence;
    const isShown = (group, i) => i === 0 || group.engines.some((id) => engines.includes(id));
    const shown = engines.includes("reference") ? detail.groups : detail.groups.filter(isShown);
    const parts = [
      `### ${plain(`${engines.join(", ")}: ${cause}`)}`,
      `${plain(evidence)} (${kind}, ${confidence})`,
      explainedBy && `The quirk model ${plain(explainedBy)} reproduces it.`,
      clauseUrl && `Clause: <${clauseUrl}>`,
      `Example: ${plain(detail.path)}${tests > 1 ? `, the smallest of ${tests} such tests` : ""}`,
      source.text && program(source, detail.scenario),
      shown.map((group) => outcome(run, group)),
      detail.command && ["To reproduce it with lockstep:", block(detail.command, "sh")],
    ];
    return `${parts.flat(2).filter(Boolean).join("\n\n")}\n`;
  }

  return { of };
})();
