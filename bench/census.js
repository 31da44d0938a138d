// Runs a command, and watches its process tree through Linux's /proc.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const INTERVAL = 250;
const MILLISECONDS_PER_TICK = 10;
const BYTES_PER_PAGE = 4096;

/** The fields of proc_pid_stat(5) that matter here, or nothing if the process has just ended. */
function inspect(pid) {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const field = (number) => Number(fields[number - 3]);
    return {
      pid: Number(pid),
      parent: field(4),
      time: (field(14) + field(15)) * MILLISECONDS_PER_TICK,
      timeOfEnded: (field(16) + field(17)) * MILLISECONDS_PER_TICK,
      started: field(22),
      bytes: field(24) * BYTES_PER_PAGE,
      words: fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0").slice(0, -1),
    };
  } catch {
    return undefined;
  }
}

function tree(root) {
  const all = fs
    .readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .map(inspect)
    .filter((each) => each?.words.length > 0);
  const found = all.filter(({ pid }) => pid === root);
  for (const { pid } of found) {
    found.push(...all.filter(({ parent }) => parent === pid));
  }
  return found;
}

/** A JVM worker's last argument is its engine, and a shell's is its driver, such as node.js. */
function role({ pid, words }, root) {
  if (pid === root) {
    return "the coordinator";
  }
  const isJvm = words.at(-2)?.endsWith("WorkerMain");
  return isJvm || words.at(-1).endsWith(".js") ? path.parse(words.at(-1)).name : undefined;
}

/**
 * Gives the elapsed time, the processor time, the peak of resident memory, and for each role its
 * share. A process that lives for less than the interval counts only in the whole.
 */
export async function census([command, ...args]) {
  const start = performance.now();
  const timeBefore = inspect(process.pid).timeOfEnded;
  const child = spawn(command, args, { stdio: ["ignore", "ignore", "inherit"] });
  const seen = new Map();
  let peak = 0;
  const timer = setInterval(() => {
    const alive = tree(child.pid);
    const bytes = alive.reduce((sum, each) => sum + each.bytes, 0);
    peak = Math.max(peak, bytes);
    for (const each of alive) {
      const key = `${each.pid} ${each.started}`;
      const largest = Math.max(each.bytes, seen.get(key)?.bytes ?? 0);
      seen.set(key, { role: role(each, child.pid), time: each.time, bytes: largest });
    }
  }, INTERVAL);
  const status = await new Promise((resolve) => child.on("exit", resolve));
  clearInterval(timer);
  if (status !== 0) {
    throw new Error(`${command} ended with ${status}.`);
  }
  const roles = new Map();
  for (const { role, time, bytes } of [...seen.values()].filter((each) => each.role)) {
    const sum = roles.get(role) ?? { processes: 0, time: 0, peak: 0 };
    roles.set(role, {
      processes: sum.processes + 1,
      time: sum.time + time,
      peak: Math.max(sum.peak, bytes),
    });
  }
  const time = inspect(process.pid).timeOfEnded - timeBefore;
  return { elapsed: performance.now() - start, time, peak, roles };
}
