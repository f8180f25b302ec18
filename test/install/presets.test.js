// Both presets, in a project that installed them in each way that the manual gives.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/install");
const { installNode, mustRun, npmInstall } = require("../support/outside");
const { PRESETS, Project } = require("../support/project");
const { SMOKE_FILES, expectSmokeResults } = require("../support/smoke");
const { blockOf, follow } = require("./manual");

const { TEST_INSTALL } = process.env;

function newProject() {
  const project = new Project(SMOKE_FILES);
  fs.cpSync(path.join(TEST_INSTALL, "vendor"), project.path("vendor"), { recursive: true });
  return project;
}

function withNpm(project, heading) {
  follow(heading, project.root);
  follow("Adding SWC", project.root);
  // A colleague's checkout installs from the lock.
  mustRun("npm", ["ci"], project.root);
}

/** Returns an environment that has this pnpm. */
function withPnpm(project, version) {
  const tools = npmInstall(path.join(TEST_INSTALL, `pnpm-${version}`), [`pnpm@${version}`]);
  const env = { PATH: path.join(tools, "node_modules/.bin") + path.delimiter + process.env.PATH };
  project.write({ "pnpm-workspace.yaml": blockOf("With pnpm", "yaml") });
  follow("With pnpm", project.root, env);
  return env;
}

const jestIn = (project, preset, env) =>
  project.run(
    "node_modules/.bin/jest",
    ["--colors", `--preset=${preset}`, `--cacheDirectory=${project.root}-cache`],
    env,
  );

const TYPED = `import { equal, withWrong } from "wrong-jest";
import "wrong-jest/globals";
assert(() => equal(withWrong({}), {}));
// @ts-expect-error: it takes two values.
equal(1);
`;

describe.each([
  ["a git URL", (project) => withNpm(project, "From a git URL")],
  ["tarballs, with npm", (project) => withNpm(project, "Install them")],
  ["tarballs, with pnpm 10", (project) => withPnpm(project, 10)],
  ["tarballs, with pnpm 12", (project) => withPnpm(project, 12)],
])("from %s", (_, install) => {
  let project;
  beforeAll(() => void install((project = newProject())));

  test.each(PRESETS)("%s runs", (preset) => expectSmokeResults(jestIn(project, preset)));

  test("the types resolve", () => {
    const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
    project.write({ "typed.mts": TYPED });
    const { status, output } = project.node([
      tsc,
      "--noEmit",
      "--strict",
      "--module",
      "node16",
      "typed.mts",
    ]);
    expect([status, output]).toEqual([0, ""]);
  });
});

describe("beside Babel 8", () => {
  let node;
  beforeAll(() => void (node = installNode(path.join(TEST_INSTALL, "node"), 24)));

  test("the package that a git install makes still gets its own Babel", () => {
    const project = newProject();
    const pack = ["pack", "--silent", "--ignore-scripts", "--pack-destination", project.root];
    const tarball = mustRun("npm", pack, process.env.CLONE).trim().split("\n").at(-1);
    mustRun("npm", ["install", "jest", "@babel/core@8", `./${tarball}`], project.root, node);
    expectSmokeResults(jestIn(project, "wrong-jest", node));
  });

  test("with pnpm, the preset runs the project's config", () => {
    const project = newProject();
    const packages = ["babel-jest", "@babel/core@8", "@babel/preset-typescript@8"];
    mustRun("pnpm", ["add", "--save-dev", ...packages], project.root, withPnpm(project, 12));
    project.write({ "babel.config.json": { presets: ["@babel/preset-typescript"] } });
    expectSmokeResults(jestIn(project, "wrong-jest", node));
  });
});
