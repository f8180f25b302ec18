// Playwright, Bun, Deno and AVA, each by the command in the manual's table of runners.
const { BASKET, timesShown } = require("../support/example");
const { Project } = require("../support/project");
const { WARNING, binOf, describeWith } = require("./installed");

const REGISTER = "babel-plugin-wrong/register";
const RUNTIME = '"babel-plugin-wrong/runtime"';

/** The claim that fails is on line 5, after another, so only a source map can give its column. */
const testFile = (head, type = "") => `${head}
const basket${type} = { items: ["tea", "jam"], total: 7 };
test("holds", () => { assert(() => basket.total > 0); });
test("fails", () => {
  assert(() => true); assert(() => ${BASKET.claim});
});
`;

const TYPE = ": { items: string[]; total: number }";
const importing = (test) => `${test} import { assert } from ${RUNTIME};`;

describeWith("@playwright/test")("Playwright", () => {
  test("shows the parts and the frame, in CommonJS and in ES modules", () => {
    const source = testFile(importing('import { test } from "@playwright/test";'), TYPE);
    const project = new Project({
      "a.spec.ts": source,
      "esm/package.json": { type: "module" },
      "esm/b c.spec.ts": source,
    });
    const { output } = project.run(
      binOf("playwright"),
      ["test", "--workers=1", "--reporter=list"],
      {
        NODE_OPTIONS: `--import ${REGISTER}`,
        FORCE_COLOR: "0",
        PWTEST_CACHE_DIR: project.path("cache"),
      },
    );
    expect(output).toMatch(/2 failed[^]*2 passed/);
    expect(timesShown(output, BASKET.message)).toBe(2);
    expect(output.match(/> 5 \| +assert/g)).toHaveLength(2);
    for (const file of ["a.spec.ts", "esm/b c.spec.ts"]) {
      expect(output).toContain(`at ${project.path(file)}:5:23`);
    }
    expect(output).not.toMatch(WARNING);
  });
});

describeWith("bun")("Bun", () => {
  const bun = (...args) =>
    new Project({
      "a.test.ts": testFile(importing('import { test } from "bun:test";'), TYPE),
      "b.test.cjs": testFile(
        `const { test } = require("bun:test"), { assert } = require(${RUNTIME});`,
      ),
      "c.test.jsx": `${importing('import { test } from "bun:test"; import price from "./price.cjs";')}
        const element = () => <b />; test("imports", () => assert(() => price === 7));`,
      "price.cjs": "module.exports = 7;",
    }).run(binOf("bun"), ["test", "--no-install", ...args], { NO_COLOR: "1", DO_NOT_TRACK: "1" });

  test("shows the parts, and the user's line", () => {
    const { output } = bun("--preload", REGISTER);
    expect(output).toMatch(/3 pass\n +2 fail/);
    expect(timesShown(output, BASKET.message)).toBe(2);
    expect(output).toMatch(/a\.test\.ts:5:/);
    expect(output).not.toMatch(/dist\/runtime/);
    expect(output).not.toMatch(WARNING);
  });

  test("without the loader, names it", () => {
    expect(bun("a.test").output).toContain(`run bun with --preload ${REGISTER}`);
  });
});

describeWith("deno")("Deno", () => {
  function deno(...args) {
    const head = importing("const { test } = Deno;");
    const project = new Project({
      // This is what the manual's install writes.
      "package.json": {
        type: "module",
        devDependencies: { "babel-plugin-wrong": "file:vendor/a.tgz" },
      },
      "wrong.mjs": `import "${REGISTER}";`,
      "a.test.ts": testFile(head, TYPE),
      "b.test.js": testFile(head),
      // Deno's compiler changes the shape of this claim.
      "c.test.tsx": `${head} const React = { createElement: (tag: string) => ({ tag }) }, wanted = "i";
        test("JSX", () => assert(() => (<b />).tag === wanted));`,
    });
    const env = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DENO_DIR: project.path(".deno") };
    return project.run(binOf("deno"), ["test", "--no-check", ...args], env).output;
  }

  test("shows the parts once, and their place", () => {
    const output = deno("--allow-read", "--allow-env", "--preload", "./wrong.mjs");
    expect(output).toContain("2 passed | 3 failed");
    expect(output.match(/basket\.total is 7/g)).toHaveLength(2);
    expect(output).toContain('wanted is "i"');
    for (const place of ["a.test.ts:5:23", "b.test.js:5:"]) expect(output).toContain(place);
    expect(output).not.toMatch(WARNING);
  });

  test("with no permissions, judges the claims and names the loader", () => {
    const output = deno("a.test.ts");
    expect(output).toContain("1 passed | 1 failed");
    expect(output.split(`import "${REGISTER}" in wrong.mjs`)).toHaveLength(2);
    expect(output.split("--preload ./wrong.mjs")).toHaveLength(2);
  });
});

describeWith("ava")("AVA", () => {
  test("passes a test of claims, and shows the parts of one that fails", () => {
    const ava = { failWithoutAssertions: false, nodeArguments: [`--import=${REGISTER}`] };
    const { output } = new Project({
      "package.json": { type: "module", ava },
      "a.test.js": testFile(importing('import test from "ava";')),
    }).run(binOf("ava"), [], { NO_COLOR: "1" });
    expect(output).toMatch(/✔ holds[^]*1 test failed/);
    expect(timesShown(output, BASKET.message)).toBe(1);
    expect(output).not.toMatch(WARNING);
  });
});
