// Runs the listed files of a test262 checkout on engine262, with a fresh realm for each scenario,
// and says how many ran. Modules are left out, and a scenario gets as long as lockstep gives one.
import fs from "node:fs";
import vm from "node:vm";
import * as engine262 from "@engine262/engine262";
import TestStream from "test262-stream";

const TIME_LIMIT = 10_000;
const [root, list] = process.argv.slice(2);
const wanted = new Set(JSON.parse(fs.readFileSync(list, "utf8")).map((test) => `test/${test}`));

/** Whether it ended as the test expects, as far as throwing goes. */
function run({ contents, attrs }) {
  const agent = new engine262.Agent({});
  engine262.setSurroundingAgent(agent);
  const realm = new engine262.ManagedRealm();
  engine262.createTest262Intrinsics(realm, true, () => {});
  const completion = realm.evaluateScriptSkipDebugger(contents);
  return completion instanceof engine262.ThrowCompletion === Boolean(attrs.negative);
}

// A script's timeout stops whatever it calls.
const limited = new vm.Script("action()");
const context = vm.createContext();
let ran = 0;
let passed = 0;
for await (const test of new TestStream(root)) {
  if (wanted.has(test.file) && !test.attrs.flags.module) {
    ran++;
    context.action = () => run(test);
    try {
      passed += limited.runInContext(context, { timeout: TIME_LIMIT });
    } catch {
      // It ran out of time, or failed inside.
    }
  }
}
console.log(`${ran} scenarios, of which ${passed} end as expected`);
process.exit();
