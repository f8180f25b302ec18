// 40 JavaScript files with 4,000 claims under Vitest, against the same suite written with `expect`.
const fs = require("node:fs");
const { Project } = require("../../test/support/project");
const { race, ratio } = require("../measure");
const { PAIRS, testFile } = require("../samples");

const VITEST = `${process.env.TEST_INSTALL}/node_modules/vitest/vitest.mjs`;

function suite(config, head, write) {
  const text = `${head}\n${testFile(100, write)}`;
  const files = Array.from({ length: 40 }, (_, n) => [`${n}.test.js`, `// ${n}\n${text}`]);
  const project = new Project({ ...Object.fromEntries(files), "vitest.config.mjs": config });
  return () => {
    fs.rmSync(project.path("node_modules"), { recursive: true, force: true });
    const { status, output } = project.node([VITEST, "run"]);
    if (status !== 0) throw new Error(output);
  };
}

const times = race(
  {
    claims: suite(
      'import wrong from "babel-plugin-wrong/vite"; export default { plugins: [wrong()] };',
      'import { test } from "vitest"; import { assert, equal } from "babel-plugin-wrong/runtime";',
      (n) => `assert(() => ${PAIRS[n % 5][0]});`,
    ),
    plain: suite(
      "export default {};",
      'import { expect, test } from "vitest";',
      (n) => `${PAIRS[n % 5][1]};`,
    ),
  },
  { rounds: 9, warmUps: 1 },
);
ratio("claims with wrong() / expect under plain Vitest", times.claims, times.plain, 1.1);
