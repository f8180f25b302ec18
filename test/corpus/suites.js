// Tests written for `node:assert` give the same verdicts with `nodeAssert` on and off.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { isDeepStrictEqual } = require("node:util");
const { Parser } = require("tap-parser");
const { sitesIn } = require("../parity/compilers");
const { COMPILERS } = require("../support/compilers");
const { filesIn, folderOf } = require("./files");
const { SUITES } = require("./packages");

const runtime = require.resolve("babel-plugin-wrong/runtime");

/** Each runs test files, and returns `{ title, passed, name, code, message }` for each test. */
const RUNNERS = {
  mocha(files, cwd) {
    const mocha = require.resolve("mocha/bin/mocha.js");
    const output = node(
      [mocha, "--no-config", "--no-package", "--timeout=0", "-R", "json", ...files],
      cwd,
    );
    return JSON.parse(output).tests.map(({ fullTitle, err: { name, code, message } }) => {
      return { title: fullTitle, passed: message === undefined, name, code, message };
    });
  },
  node(files, cwd) {
    const output = node(["--test", "--test-reporter=tap", ...files], cwd);
    return Parser.parse(output)
      .filter(([event]) => event === "assert")
      .map(([, { name, ok, diag }]) => {
        return {
          title: name,
          passed: ok,
          name: diag?.name,
          code: diag?.code,
          message: diag?.error,
        };
      });
  },
};

const node = (args, cwd) =>
  spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;

const verdictsOf = (tests) => tests.map((test) => ({ ...test, message: undefined }));

/** Runs a copy of the package, with its tests put through `compile`. */
function run(folder, { runner, tests, main, fault }, isBroken, compile) {
  const copy = fs.mkdtempSync(`${folder}-`);
  fs.cpSync(folder, copy, { recursive: true });
  if (isBroken) fs.appendFileSync(path.join(copy, main), `\n;${fault}\n`);
  const files = filesIn(copy, tests);
  let sites = 0;
  for (const file of files.map((each) => path.join(copy, each))) {
    const code = compile(fs.readFileSync(file, "utf8"));
    sites += sitesIn({ code }).length;
    fs.writeFileSync(file, code);
  }
  return { sites, tests: RUNNERS[runner](files, copy) };
}

/** Prints the figures, and returns the faults. */
function checkSuites(install) {
  const faults = [];
  const rows = {};
  for (const [spec, suite] of Object.entries(SUITES)) {
    for (const isBroken of [false, true]) {
      const runWith = (compile) => run(folderOf(install, spec), suite, isBroken, compile);
      const shipped = runWith((source) => source).tests;
      const failed = shipped.filter(({ passed }) => !passed).length;

      for (const [compiler, compile] of Object.entries(COMPILERS)) {
        const [off, on] = [false, true].map((nodeAssert) =>
          runWith((source) => compile(source, { nodeAssert, runtime })),
        );
        const [explainedOff, explained] = [off, on].map(
          ({ tests }) =>
            tests.filter(({ message }) => /^Expected .*, but\n {4}\S/.test(message)).length,
        );
        const label = `${spec}${isBroken ? ", broken" : ""}, ${compiler}`;
        rows[label] = { tests: shipped.length, failed, rewritten: on.sites, explained };
        const checks = {
          "some tests pass": failed < shipped.length,
          "tests fail when the package is broken, and only then": failed > 0 === isBroken,
          "the verdicts are as shipped": [off, on].every(({ tests }) =>
            isDeepStrictEqual(verdictsOf(tests), verdictsOf(shipped)),
          ),
          "calls are rewritten with the option, and only then": on.sites > 0 && off.sites === 0,
          "failures gain the parts": explained > 0 === isBroken && explainedOff === 0,
        };
        for (const [check, holds] of Object.entries(checks)) {
          if (!holds) faults.push(`${label}: it is not so that ${check}.`);
        }
      }
    }
  }
  console.table(rows);
  return faults;
}

module.exports = { checkSuites, run };
