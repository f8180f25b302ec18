// Runs test files in a form of the project, on one core. Starting a runner costs several times as
// much as a test file does, so each form keeps its runner from one run to the next.
const { fork } = require("node:child_process");
const { once } = require("node:events");
const { join } = require("node:path");
const { readResults } = require("./results");

/** Test files leak memory in a runner that stays. */
const RUNS_PER_PROCESS = 40;

/** Starts a script in a process group of its own, so that `stop` ends a worker's endless loop too. */
function start(folder, script, { args, env, stdout = "ignore" }) {
  const child = fork(script, args, {
    cwd: folder,
    detached: true,
    stdio: ["ignore", stdout, "pipe", "ipc"],
    env: { ...process.env, CI: "1", FORCE_COLOR: undefined, ...env },
  });
  const stop = () => {
    process.off("exit", stop);
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch {
      // The group has ended by itself.
    }
  };
  process.on("exit", stop);
  child.on("exit", stop);
  const started = { child, stop, stderr: "", closed: once(child, "close") };
  child.stderr.setEncoding("utf8").on("data", (text) => {
    started.stderr = (started.stderr + text).slice(-1e6);
  });
  return started;
}

/** Gives `{ tests, stderr }`. There are no `tests` if the runner crashed or ran out of time. */
async function runTests(form, { files = [], name, timeout, env } = {}) {
  if (!form.process?.child.connected) {
    const script = join(__dirname, "runners", `${form.runner}.js`);
    form.process = start(form.folder, script, { env: { NODE_ENV: "test", ...env } });
    form.runs = 0;
  }
  const { child, stop, closed } = form.process;
  // Vitest reports a name with " > " between its parts, but matches it with spaces.
  const pattern = name && `${name.replace(/[^\w >]/g, ".").replaceAll(" > ", " (?:> )?")}$`;
  // If the runner has just ended, `closed` says so.
  child.send({ files, pattern, changed: form.changed.splice(0) }, () => {});
  const timer = timeout && setTimeout(stop, timeout);
  const [answer] = await Promise.race([once(child, "message"), closed.then(() => [])]);
  clearTimeout(timer);
  const { stderr } = form.process;
  if (++form.runs === RUNS_PER_PROCESS) stopRunner(form);
  return { stderr, tests: answer && readResults(answer, form.folder) };
}

function stopRunner(form) {
  form.process?.stop();
  form.process = undefined;
}

module.exports = { runTests, start, stopRunner };
