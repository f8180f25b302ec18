// The loader for node:test and Mocha, and the runtime in plain Node.
const { sectionOf } = require("../support/manual");
const { Project } = require("../support/project");
const { testRegister } = require("../support/register");

describe("on this Node", () => testRegister());

test("ts-node still checks the user's types, and not those of the rewritten claims", () => {
  const head = `import { assert } from "babel-plugin-wrong/runtime";`;
  const project = new Project({
    "tsconfig.json": { compilerOptions: { strict: true, module: "node16", types: [] } },
    "helper.ts": `${head} const found = [7].find((each) => each > 1);
      assert(found !== undefined); export const total = found;`,
    "claim.ts": `${head} import { total } from "./helper";
      const due: number = total + 1;
      assert(() => total > due);`,
    "mistyped.ts": `${head} assert(() => "7".toFixed());`,
    "all.js": `for (const name of ["./helper", "./claim", "./mistyped"])
      try { require(name); } catch (error) { console.log(error.stack); }`,
  });
  const options = ["--import", "babel-plugin-wrong/register", "--require", "ts-node/register"];
  const { stdout } = project.node([...options, "all.js"], { NO_COLOR: "1" });
  expect(stdout).toMatch(/^AssertionFailedError.*\n +total is 7\n +due is 8\n.*claim\.ts:3:/);
  expect(stdout.match(/\w+\.ts\S* error TS\d+/g)).toEqual([
    expect.stringMatching(/^mistyped.*TS2551/),
  ]);
});

test("the manual's command for ts-node under node:test shows the parts", () => {
  const command = sectionOf("existing-builds.md", "node:test").match(/`node (.*ts-node.*)`/)[1];
  const { stdout } = new Project({
    "tsconfig.json": { compilerOptions: { module: "node16", types: [] } },
    "a.test.ts": `import { assert } from "babel-plugin-wrong/runtime";
      const total: number = 7;
      assert(() => total > 8);`,
  }).node(command.split(" "));
  expect(stdout).toContain("total is 7");
});

test("a broken .wrong stops the run, and names its line", () => {
  const project = new Project({ ".wrong": "\nwidth = wide\n" });
  const { status, stderr } = project.node(["--import", "babel-plugin-wrong/register", "-e", "0"]);
  expect(stderr).toContain(".wrong:2:");
  expect(status).toBe(1);
});

test.each([
  ["sinon", `require("sinon").useFakeTimers();`],
  ["node:test", `require("node:test").mock.timers.enable();`],
])("eventually keeps real time under the fake timers of %s, installed first", (_, install) => {
  const script = `${install}
    const { eventually } = require("babel-plugin-wrong/runtime");
    let tries = 0;
    eventually(() => ++tries === 3, { delay: 5 })
      .then(() => eventually(() => false, { timeout: 20 }))
      .catch(({ message }) => console.log(tries, message));`;
  expect(new Project({}).node(["-e", script]).stdout).toMatch(/^3 Expected[^]*Gave up after 20 ms/);
});

describe("capturing does not swallow the runner's report", () => {
  const head = `const { assert, capturing } = require("babel-plugin-wrong/runtime");`;

  test("under node --test", () => {
    const source = `${head} const { it } = require("node:test");
      it("before", () => {});
      it("captures", async () => {
        const heard = await capturing(() => new Promise((done) => setTimeout(() => done(console.log("hi")), 50)));
        assert(heard === "hi\\n");
      });`;
    const { stdout } = new Project({ "a.js": source }).node([
      "--test",
      "--test-reporter=tap",
      "a.js",
    ]);
    expect(stdout).toContain("# pass 2\n# fail 0");
  });

  test("under Mocha, when its block never ends", () => {
    const source = `${head} it("hangs", () => capturing(() => new Promise(() => {})));`;
    const mocha = `${process.env.TEST_INSTALL}/node_modules/mocha/bin/mocha.js`;
    const { stdout } = new Project({ "a.js": source }).node([mocha, "--timeout=50", "a.js"]);
    expect(stdout).toMatch(/1 failing[^]*Timeout of 50ms exceeded/);
  });
});
