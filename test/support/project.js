// A user's project, in the install that ./install.js made, and the real programs run in it.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("./write-files");

const PRESETS = ["wrong-jest", "wrong-jest/swc"];

/** The presets that the long suites run for. test/versions leaves out those that it has no need of. */
const PRESETS_IN_FULL = process.env.TEST_PRESETS?.split(",") ?? PRESETS;

/** Where one of these is set, Jest and Vitest shorten their output. */
const AGENT = /AGENT$|^(CLAUDE_?CODE|CODEX_.*|GEMINI_CLI|GOOSE_PROVIDER|OPENCODE|REPL_ID)$/;

/** The caller's terminal and settings must not reach the project. */
const CLEAN_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(WRONG_|JEST_|NODE_|(FORCE|NO)_COLOR$|CI$)/.test(name) && !AGENT.test(name),
  ),
);

class Project {
  /** `files` maps paths to contents. `config` goes under the `jest` key of package.json. */
  constructor(files, config) {
    this.root = fs.mkdtempSync(path.join(process.env.TEST_INSTALL, "project-"));
    this.write({ "package.json": { private: true, jest: config }, ...files });
  }

  /** An object is written as JSON. */
  write(files) {
    writeFiles(this.root, files);
    return this;
  }

  path(name) {
    return path.join(this.root, name);
  }

  /** Returns `{ status, stdout, stderr, output }`. */
  run(command, args, env = {}) {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.root,
      encoding: "utf8",
      env: { ...CLEAN_ENV, ...env },
      maxBuffer: 2 ** 28,
      timeout: 170_000,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  node(args, env) {
    return this.run(process.execPath, args, env);
  }

  /** The arguments that make Node run Jest. Projects share a cache, and so SWC's compiled plugin. */
  jestArgs(args = []) {
    const cache = path.join(process.env.TEST_INSTALL, "cache");
    const bin = path.join(process.env.TEST_INSTALL, "node_modules/jest/bin/jest.js");
    return [bin, `--cacheDirectory=${cache}`, ...args];
  }

  jest(args, env) {
    return this.node(this.jestArgs(args), env);
  }

  /** Runs Jest, and adds its JSON `results`, and `tests`: `{ status, message, stack }` by title. */
  results(args = [], env) {
    const file = this.path("results.json");
    fs.rmSync(file, { force: true });
    const run = this.jest(["--json", `--outputFile=${file}`, ...args], env);
    if (!fs.existsSync(file)) throw new Error(`Jest gave no results:\n${run.output}`);
    const results = JSON.parse(fs.readFileSync(file, "utf8"));
    const tests = results.testResults
      .flatMap(({ assertionResults }) => assertionResults)
      .map(({ title, status, failureMessages }) => {
        const stack = failureMessages.join("\n");
        return [title, { status, message: messageOf(stack), stack }];
      });
    return { ...run, results, tests: Object.fromEntries(tests) };
  }
}

/** An error's message, cut from its stack as Jest cuts it. */
function messageOf(stack) {
  return stack
    .split(/\n\s*at\s.*:\d*:\d*/)[0]
    .replace(/^\w*Error: /, "")
    .trimEnd();
}

module.exports = { CLEAN_ENV, PRESETS, PRESETS_IN_FULL, Project };
