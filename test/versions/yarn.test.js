// Both presets under Yarn's Plug'n'Play, installed as the manual says.
const fs = require("node:fs");
const path = require("node:path");
const { blockOf, follow } = require("../install/manual");
const { mustRun } = require("../support/outside");
const { PRESETS, Project } = require("../support/project");
const { SMOKE_FILES, expectSmokeResults } = require("../support/smoke");
const { binOf, describeWith } = require("./installed");

const HEADING = "With Yarn";

describeWith("@yarnpkg/cli-dist")("Yarn", () => {
  let project, env;
  beforeAll(() => {
    const manifest = blockOf(HEADING, "json");
    project = new Project({ ...SMOKE_FILES, "package.json": manifest, "yarn.lock": "" });
    project.write({
      "n.ts": 'namespace N { export let n = 1; } test("n", () => assert(() => N.n > 1));',
    });
    fs.cpSync(process.env.TEST_TARBALLS, project.path("vendor"), { recursive: true });
    env = {
      PATH: path.dirname(binOf("yarn")) + path.delimiter + process.env.PATH,
      YARN_NPM_REGISTRY_SERVER: mustRun("npm", ["config", "get", "registry"]).trim(),
      YARN_GLOBAL_FOLDER: `${project.root}-yarn`,
      YARN_ENABLE_TELEMETRY: "0",
      YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    };
    follow(HEADING, project.root, env);
  });

  test.each(PRESETS)("%s runs", (preset) => {
    const args = ["jest", `--preset=${preset}`, `--cacheDirectory=${project.root}-cache`];
    assert(() => fs.existsSync(project.path(".pnp.cjs")));
    expectSmokeResults(project.run("yarn", [...args, "--colors"], env));
    // TypeScript's compiler loads from its zip.
    const { output } = project.run("yarn", [...args, "--testMatch=**/n.ts"], env);
    expect(output).toContain("N.n is 1");
  });
});
