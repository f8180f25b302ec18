// The Vite plugin outside Vitest. test/set-ups/builds-vitest.test.js has the rest.
const fs = require("node:fs");
const path = require("node:path");
const wrong = require("babel-plugin-wrong/vite");
const { temporaryFolder } = require("../../../test/support/outside");

const claim = (module = "babel-plugin-wrong/runtime") =>
  `import { assert } from "${module}"; assert(() => tea > 1);`;

function transform(code, id, options) {
  const warnings = [];
  const plugin = wrong(options);
  plugin.config();
  const result = plugin.transform.call({ warn: (text) => warnings.push(text) }, code, id);
  return { isRewritten: result !== undefined, warnings };
}

test.each([
  ["/shop/a.ts", true],
  ["/shop/a.jsx?v=1", true],
  ["/shop/a.js?raw", false],
  ["/shop/a.vue", false],
  ["/shop/node_modules/a/index.js", false],
  ["\0virtual.js", false],
])("%j is rewritten: %s", (id, isRewritten) => {
  expect(transform(claim(), id)).toEqual({ isRewritten, warnings: [] });
});

test("it takes the plugin's options", () => {
  const isRewritten = (options) => transform(claim("#helpers"), "/shop/a.js", options).isRewritten;
  expect([isRewritten(), isRewritten({ modules: ["#helpers"] })]).toEqual([false, true]);
  expect(() => wrong({ module: [] })).toThrow('unknown option "module"');
});

test("it warns of a file that it cannot parse, if that file imports Wrong", () => {
  expect(transform(`${claim()} a |> b;`, "/shop/a.js").warnings).toEqual([
    expect.stringMatching(/a\.js will have no parts, because Wrong cannot parse it/),
  ]);
  expect(transform(`${claim("chai")} a |> b;`, "/shop/a.js").warnings).toEqual([]);
});

test("the settings do not reach an application's build", () => {
  const folder = temporaryFolder();
  fs.writeFileSync(path.join(folder, ".wrong"), "node_assert");
  const code = `import assert from "node:assert"; assert(tea > 1);`;
  const isRewritten = (options) => transform(code, path.join(folder, "a.js"), options).isRewritten;
  expect([isRewritten(), isRewritten({ nodeAssert: true })]).toEqual([false, true]);
  fs.rmSync(folder, { recursive: true });
});
