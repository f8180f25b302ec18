// Claims in application code, and the ES modules that bundlers get. test/versions has webpack.
const { testBundles } = require("../support/bundles");
const { Project } = require("../support/project");

describe("Vite", () => testBundles("Vite"));

describe("the runtime's ES modules", () => {
  let seen;
  beforeAll(() => {
    const project = new Project({
      ".wrong": "width = 60\n",
      "a.mjs": `import { createRequire } from "node:module";
        const ours = () => Reflect.ownKeys(globalThis).map(String).filter((key) => /wrong/.test(key));
        const esm = await import("swc-plugin-wrong/runtime");
        const seen = { onLoad: ours() };
        esm.$explain();
        seen.onStart = ours();
        seen.width = esm.config.width;

        const cjs = createRequire(import.meta.url)("swc-plugin-wrong/runtime");
        seen.names = [esm, esm.default, cjs].map((each) => Object.keys(each).filter((key) => key !== "default").sort());
        seen.areTwo = esm.assert !== cjs.assert;
        cjs.config.width = 70;
        seen.sharedWidth = esm.config.width;
        try {
          esm.softly(() => { cjs.assert(() => 1 > 2); esm.assert(() => 3 > /* more */ 4); });
        } catch (error) {
          seen.failure = error instanceof cjs.AssertionFailedError && error.message;
        }
        console.log(JSON.stringify(seen));`,
    });
    const { stdout, stderr } = project.node(["--conditions=module", "a.mjs"]);
    expect(stderr).toBe("");
    seen = JSON.parse(stdout);
  });

  test("have no effect until they are used", () => {
    expect(seen.onLoad).toEqual([]);
    expect(seen.onStart).toContain("$wrongExpect");
    expect(seen.width).toBe(60);
  });

  test("have the exports of the CommonJS copy", () => {
    const [named, asDefault, required] = seen.names;
    expect([named, asDefault]).toEqual([required, required]);
  });

  test("share their state with it", () => {
    expect([seen.areTwo, seen.sharedWidth]).toEqual([true, 70]);
    expect(seen.failure).toMatch(/\(1 > 2\)[^]*\(3 > 4\)/);
  });
});
