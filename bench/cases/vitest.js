// 40 JavaScript files with 4,000 claims under Vitest, against the same suite written with `expect`.
const fs = require("node:fs");
const { Project } = require("../../test/support/project");
const { race, ratio } = require("../measure");
const { PAIRS, testFile } = require("../samples");

const VITEST = `${process.env.TEST_INSTALL}/node_modules/vitest/vitest.mjs`;

function suite(config, head, write) {
  const text = `${head}\n${testFile(100, write)}`;
  const files = Array.from({ length: 40 }, (_, n) => [`${n}.test.js`, `// ${n}\n${text}`]);
  return new Project({ ...Object.fromEntries(files), "vitest.config.mjs": config });
}

const coldRun = (project) => () => {
  fs.rmSync(project.path("node_modules"), { recursive: true, force: true });
  const { status, output } = project.node([VITEST, "run"]);
  if (status !== 0) throw new Error(output);
};

const WITH_WRONG =
  'import wrong from "babel-plugin-wrong/vite"; export default { plugins: [wrong()] };';
const IMPORTS =
  'import { test } from "vitest"; import { assert, equal } from "babel-plugin-wrong/runtime";';

// Claims pass without the plugin too. This run also serves as the warm-up.
const { output } = new Project({
  "vitest.config.mjs": WITH_WRONG,
  "a.test.js": `${IMPORTS} test("a", () => { const due = 12; assert(() => due < 0); });`,
}).node([VITEST, "run"]);
if (!output.includes("due is 12")) throw new Error(`Nothing was rewritten:\n${output}`);

const claims = suite(WITH_WRONG, IMPORTS, (n) => `assert(() => ${PAIRS[n % 5][0]});`);
const plain = suite(
  "export default {};",
  'import { expect, test } from "vitest";',
  (n) => `${PAIRS[n % 5][1]};`,
);
const times = race(
  { claims: coldRun(claims), plain: coldRun(plain) },
  { rounds: 9, warmUps: 0, seconds: 110 },
);
ratio("claims with wrong() / expect under plain Vitest", times.claims, times.plain, 1.1);
