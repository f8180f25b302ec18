// Runs test files in a form of the project, on one core, and reads the results.
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const { join, relative } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { readJson } = require("./forms");

/** What keeps each runner to one core, and Jest's cache beside the form. */
const frugalOptions = ({ runner, folder }) =>
  runner === "jest" ? ["--runInBand", `--cacheDirectory=${folder}.cache`] : ["--maxWorkers=1"];

const COMMANDS = {
  jest: (files) => [
    "node_modules/jest/bin/jest.js",
    ...["--ci", "--forceExit", "--coverage=false", "--watchman=false"],
    `--reporters=${join(__dirname, "reporters/jest.js")}`,
    ...(files.length > 0 ? ["--runTestsByPath", ...files] : []),
  ],
  vitest: (files) => [
    "node_modules/vitest/vitest.mjs",
    ...["run", "--coverage.enabled=false"],
    `--reporter=${join(__dirname, "reporters/vitest.mjs")}`,
    ...files,
  ],
};

/** Runs Node in a process group of its own, so that an endless loop in a worker is stopped too. */
function runNode(folder, args, { env, timeout, echo } = {}) {
  const child = spawn(process.execPath, args, {
    cwd: folder,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, CI: "1", ...env },
  });
  const stop = () => {
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch {
      // The group has ended by itself.
    }
  };
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) {
    // A test may print in an endless loop.
    child[name].setEncoding("utf8").on("data", (text) => {
      if (output[name].length < 1e8) output[name] += text;
    });
  }
  if (echo) child.stderr.pipe(process.stderr, { end: false });
  const timer = timeout && setTimeout(stop, timeout);
  process.on("exit", stop);
  child.on("exit", stop);
  return new Promise((resolve) =>
    child.on("close", (status) => {
      clearTimeout(timer);
      process.off("exit", stop);
      resolve({ status, ...output });
    }),
  );
}

const FRAME = /^\s+at (?:.*? \()?(?:file:\/\/)?(?<file>.+?):(?<line>\d+):(?<column>\d+)\)?$/;

/** Splits an error's text into its message, and the frames that lie in the project's own files. */
function readError({ text, frames, byMatcher }, folder) {
  const lines = stripVTControlCharacters(text).trimEnd().split("\n");
  const stack = lines.splice(lines.findLastIndex((line) => !/^\s+at \S|^\s*$/.test(line)) + 1);
  return {
    message: lines.join("\n").replaceAll(`${folder}/`, ""),
    byMatcher,
    frames: (frames ?? stack.flatMap((line) => FRAME.exec(line)?.groups ?? []))
      .filter(({ file }) => file.startsWith(`${folder}/`))
      .map(({ file, line, column }) => ({
        file: relative(folder, file),
        line: Number(line),
        column: Number(column),
      }))
      .filter(({ file }) => !file.includes("node_modules")),
  };
}

/** One entry for each test, and one for a file that fails outside its tests, in a fixed order. */
function readResults(files, folder) {
  const order = ({ path, project }) => `${path} ${project}`;
  return files
    .toSorted((a, b) => (order(a) < order(b) ? -1 : 1))
    .flatMap(({ path, project, ms, error, tests }) => {
      const file = relative(folder, path);
      const all = error ? [...tests, { name: "(the file)", status: "failed", error }] : tests;
      // Names may repeat, or hold a random value, so a test is known by its position.
      return all.map(({ name, status, error }, at) => ({
        id: [file, project, at + 1].filter(Boolean).join(" #"),
        file,
        name,
        status,
        fileMs: ms,
        ...(status === "failed" && readError(error ?? { text: "" }, folder)),
      }));
    });
}

/** Gives `{ tests, stderr }`. There are no `tests` if the runner crashed or ran out of time. */
async function runTests(form, { files = [], name, timeout, env } = {}) {
  const { folder, runner } = form;
  const results = `${folder}.results.json`;
  fs.rmSync(results, { force: true });
  const args = [...COMMANDS[runner](files), ...frugalOptions(form)];
  // Vitest reports a name with " > " between its parts, but matches it with spaces.
  const pattern = name?.replace(/[^\w >]/g, ".").replaceAll(" > ", " (?:> )?");
  if (pattern) args.push(`--testNamePattern=${pattern}$`);
  const { stderr } = await runNode(folder, args, {
    timeout,
    env: { TRIAL_RESULTS: results, FORCE_COLOR: undefined, ...env },
  });
  return { stderr, tests: fs.existsSync(results) && readResults(readJson(results), folder) };
}

module.exports = { frugalOptions, readResults, runNode, runTests };
