// Runs each program of ./job.json in a fresh realm of whichever shell this is, with no host and no
// protocol, and prints the milliseconds that it took.
function node() {
  const vm = require("node:vm");
  const job = require(`${process.cwd()}/job.json`);
  const include = new vm.Script(job.include);
  const run = (text) => {
    const context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
    include.runInContext(context);
    vm.runInContext(text, context, { displayErrors: false });
  };
  process.on("unhandledRejection", () => {});
  return { job, run, report: (text) => console.log(text) };
}

function spiderMonkey() {
  const job = JSON.parse(read("job.json"));
  const include = compileToStencil(job.include);
  const run = (text) => {
    const global = newGlobal();
    global.evalStencil(include);
    global.evaluate(text);
  };
  ignoreUnhandledRejections();
  return { job, run, report: print };
}

function javaScriptCore() {
  const job = JSON.parse(read("job.json"));
  const run = (text) => {
    const realm = $262.createRealm();
    realm.evalScript(job.include);
    realm.evalScript(text);
  };
  return { job, run, report: print };
}

const { job, run, report } = (
  globalThis.process ? node : globalThis.newGlobal ? spiderMonkey : javaScriptCore
)();
run("");
const start = Date.now();
for (const text of job.programs) {
  try {
    run(text);
  } catch {
    // A test that fails has taken its time all the same.
  }
}
report(String(Date.now() - start));
