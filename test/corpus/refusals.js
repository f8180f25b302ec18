// Real packages' passing tests still pass when Wrong's `assert` judges their claims: none is refused.
const babel = require("@babel/core");
const fs = require("node:fs");
const path = require("node:path");
const { sitesIn } = require("../parity/compilers");
const { COMPILERS } = require("../support/compilers");
const { filesIn, folderOf } = require("./files");
const { SUITES, TESTS_TO_READ } = require("./packages");
const { run } = require("./suites");

const RUNTIME = require.resolve("babel-plugin-wrong/runtime");

const NAME = "wrongsAssert";

const isNodeAssert = (path) => {
  const { init } = path.scope.getBinding(path.node.name)?.path.node ?? {};
  return init?.callee?.name === "require" && /^(node:)?assert\b/.test(init.arguments[0].value);
};

/** A Babel plugin that gives `assert(claim)` and `assert.ok(claim)` to Wrong, and leaves the rest. */
const swapAssert = ({ template, types }) => ({
  visitor: {
    Program(program) {
      const load = `const { assert: ${NAME} } = require(${JSON.stringify(RUNTIME)});`;
      program.node.body.unshift(template.statement.ast(load));
    },
    CallExpression(call) {
      const callee = call.get("callee");
      const isOk = callee.node.property?.name === "ok";
      const name = isOk ? callee.get("object") : callee;
      if (!name.isIdentifier() || !isNodeAssert(name)) return;
      call.node.callee = types.identifier(NAME);
      // Node takes any value as a message.
      call.node.arguments.length = 1;
    },
  },
});

const swapped = (source) =>
  babel.transformSync(source, { configFile: false, sourceType: "script", plugins: [swapAssert] })
    .code;

const GUARDED = /^wrong:\d+:.,/;
const REFUSED_BY_SYNTAX =
  /^wrong:\d+:[^:]*,(?:expectation|explanation|truthy|literal|assignment|dropped|looped|fresh|nan) /;

/** The sites of the claims that a file gives to `assert` or to any `ok`. */
function sitesOfOk(file) {
  const source = fs.readFileSync(file, "utf8");
  const claims = [];
  const tree = babel.parseSync(source, { configFile: false, sourceType: "script" });
  babel.types.traverseFast(tree, ({ type, callee, arguments: [claim] = [] }) => {
    if (type !== "CallExpression" || !claim) return;
    if (callee.name === "assert" || (callee.property ?? callee).name === "ok") {
      claims.push(`async () => assert((${source.slice(claim.start, claim.end)}));`);
    }
  });
  return sitesIn({ code: COMPILERS.swc(claims.join("\n"), { globals: ["assert"] }) });
}

/** Prints the figures, and returns the faults. */
function checkRefusals(install) {
  const faults = [];
  const rows = {};
  for (const [spec, suite] of Object.entries(SUITES)) {
    const runWith = (compile) => run(folderOf(install, spec), suite, false, compile);
    const passing = runWith((source) => source).tests.filter(({ passed }) => passed);

    for (const [compiler, compile] of Object.entries(COMPILERS)) {
      let guarded = 0;
      const { sites, tests } = runWith((source) => {
        const code = compile(swapped(source), { modules: [RUNTIME] });
        guarded += sitesIn({ code }).filter((site) => GUARDED.test(site)).length;
        return code;
      });
      const label = `${spec}, ${compiler}`;
      const lost = passing.filter(
        ({ title }) => !tests.some((it) => it.title === title && it.passed),
      );
      rows[label] = { passing: passing.length, claims: sites, guarded, lost: lost.length };
      if (passing.length === 0 || sites === 0) faults.push(`${label}: no claim was judged.`);
      for (const { title } of lost) {
        const { message } = tests.find((it) => it.title === title) ?? {};
        faults.push(`${label}: "${title}" no longer passes: ${message}`);
      }
    }
  }
  for (const [spec, pattern] of Object.entries(TESTS_TO_READ)) {
    const folder = folderOf(install, spec);
    const sites = filesIn(folder, pattern).flatMap((file) => sitesOfOk(path.join(folder, file)));
    const refused = sites.filter((site) => REFUSED_BY_SYNTAX.test(site));
    const guarded = sites.filter((site) => GUARDED.test(site)).length;
    rows[`${spec}, not run`] = { claims: sites.length, guarded, lost: refused.length };
    if (sites.length === 0) faults.push(`${spec}: no claim was read.`);
    faults.push(...refused.map((site) => `${spec}: this would be refused: ${site}`));
  }
  console.table(rows);
  return faults;
}

module.exports = { checkRefusals };
