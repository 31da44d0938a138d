import { parseArgs } from "node:util";
import { ENGINES, ROWS } from "./rows.js";
import { Workbench } from "./workbench.js";

const USAGE = `Usage: bench/run [OPTIONS] [ROW...]
Measure lockstep beside its peers. The default is every row: ${Object.keys(ROWS).join(", ")}.

  --every N       Take every Nth file of test262. Default: 10.
  --repeat N      Give the median of N runs of each short program. Default: 5.
  --engine IDS    Time only these workers, as in node,jsc. Default: all.
  --checkout DIR  Measure the build in another checkout.`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      every: { type: "string", default: "10" },
      repeat: { type: "string", default: "5" },
      engine: { type: "string", default: ENGINES.join(",") },
      checkout: { type: "string" },
      help: { type: "boolean" },
    },
  });
  for (const name of ["every", "repeat"]) {
    if (!/^[1-9]\d*$/.test(values[name])) {
      throw new Error(`--${name} takes a whole number above 0.`);
    }
  }
  const unknown = positionals.find((row) => !Object.hasOwn(ROWS, row));
  if (unknown) {
    throw new Error(`There is no row called ${unknown}.`);
  }
  const rows = positionals.length > 0 ? positionals : Object.keys(ROWS);
  const engines = values.engine.split(",");
  if (!engines.every((id) => ENGINES.includes(id))) {
    throw new Error(`--engine takes some of ${ENGINES.join(", ")}.`);
  }
  return { ...values, every: Number(values.every), repeat: Number(values.repeat), rows, engines };
}

function tableRow({ work, ours, peer, theirs }) {
  const seconds = (milliseconds) => `${(milliseconds / 1000).toPrecision(3)} s`;
  const ratio =
    ours <= theirs
      ? `${(theirs / ours).toFixed(1)} times faster`
      : `${(ours / theirs).toFixed(1)} times as long`;
  return `| ${[work, seconds(ours), peer, seconds(theirs), ratio].join(" | ")} |`;
}

/** A row that fails costs only itself, since a whole run takes long. */
function measure(options) {
  const bench = new Workbench(options);
  console.log(`${bench.describeMachine()}\n`);
  console.log("| Work | lockstep | Peer | Its time | lockstep is |\n|---|---|---|---|---|");
  for (const row of options.rows) {
    try {
      for (const measurement of ROWS[row](bench)) {
        console.log(tableRow(measurement));
      }
    } catch (error) {
      console.error(`${row}: ${error.message}`);
      process.exitCode = 3;
    }
  }
}

try {
  const options = readOptions();
  if (options.help) {
    console.log(USAGE);
  } else {
    measure(options);
  }
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
