"use strict";

globalThis.lockstep = {};

/** Loads what DataScript.java wrote: the index at once, and a test's details when it is opened. */
lockstep.data = (() => {
  const ownUrl = new URL(document.currentScript.src);
  const payloads = new Map();

  /** Each data script calls this as it runs. */
  function receive(name, payload) {
    payloads.set(name, payload);
  }

  function payloadOf(name) {
    return new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = new URL(`data-${name}.js${ownUrl.search}`, ownUrl);
      script.onload = script.onerror = () => {
        script.remove();
        if (payloads.has(name)) {
          resolve(payloads.get(name));
        } else {
          reject(new Error(`${script.src} is missing or damaged. Copy the page's whole folder.`));
        }
      };
      document.head.append(script);
    });
  }

  /** The value that Page.java added under this name. */
  async function load(name) {
    const binary = atob(await payloadOf(name));
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) {
      bytes[i] = binary.charCodeAt(i);
    }
    const json = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
    return new Response(json).json();
  }

  /** The contents of ResultIndex.java, with references in place of its numbers. */
  async function loadRun() {
    const index = await load("index");
    const kinds = new Map(index.kinds.map((kind, rank) => [kind.name, { ...kind, rank }]));
    const causes = index.causes.map((cause) => ({ ...cause, kind: kinds.get(cause.kind) }));
    const findings = index.findings.map((found) => ({ ...found, cause: causes[found.cause] }));
    const verdicts = index.verdicts.map((verdict, id) => ({
      id,
      statuses: verdict.statuses.map((status) => index.statuses[status]),
      findings: verdict.findings.map((finding) => findings[finding]),
    }));
    const tests = index.tests.map(([path, title, features, scenarios, clause, size]) => ({
      path,
      title,
      clause: index.clauses[clause],
      size,
      searchText: `${path} ${title}`.toLowerCase(),
      features: index.featureSets[features],
      verdicts: scenarios.map((scenario) => verdicts[scenario[0]]),
      scenarios,
    }));
    const features = [...new Set(index.featureSets.flat())];
    const { engines, statuses, confidences } = index;
    return { engines, statuses, confidences, kinds, features, verdicts, tests };
  }

  /** The detail of each scenario of the test. */
  async function loadDetails(test) {
    const chunks = new Map();
    const details = [];
    for (const [, chunk, position] of test.scenarios) {
      if (!chunks.has(chunk)) {
        chunks.set(chunk, await load(String(chunk)));
      }
      const detail = chunks.get(chunk)[position];
      if (detail?.path !== test.path) {
        throw new Error("A later run has replaced this page. Reload the page.");
      }
      details.push(detail);
    }
    return details;
  }

  return { receive, load, loadRun, loadDetails };
})();
