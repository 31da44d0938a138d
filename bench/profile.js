#!/usr/bin/env node
// Runs lockstep with the given arguments, and says where the time and the memory went. Linux only.
import { census } from "./census.js";
import { own } from "./workbench.js";

const seconds = (milliseconds) => `${Math.round(milliseconds / 1000)} s`;
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

const { elapsed, time, peak, roles } = await census([own("../lockstep"), ...process.argv.slice(2)]);
console.log(`${seconds(elapsed)} elapsed, with ${(time / elapsed).toFixed(2)} cores busy.\n`);
console.log("| Who | Processes | Processor time | Peak memory |\n|---|---|---|---|");
for (const [role, used] of [...roles].sort(([, a], [, b]) => b.time - a.time)) {
  console.log(`| ${role} | ${used.processes} | ${seconds(used.time)} | ${megabytes(used.peak)} |`);
}
console.log(`| All together | | ${seconds(time)} | ${megabytes(peak)} |`);
