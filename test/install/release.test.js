// A fresh clone, after `npm ci` and `npm run pack`, and then after `lerna version`.
const fs = require("node:fs");
const path = require("node:path");
const { version } = require("../../lerna.json");
const { mustRun } = require("../support/outside");

const { CLONE, TEST_INSTALL } = process.env;
const NAMES = ["babel-plugin-wrong", "swc-plugin-wrong", "wrong-jest"];

test("npm ci and npm run pack make three tarballs, and change nothing", () => {
  const tarballs = fs.readdirSync(path.join(TEST_INSTALL, "vendor"));
  expect(tarballs).toEqual(NAMES.map((name) => `${name}-${version}.tgz`));
  expect(mustRun("git", ["status", "--porcelain"], CLONE)).toBe("");
});

test("lerna version moves the three packages, the root and the lock in one commit", () => {
  const copy = path.join(TEST_INSTALL, "release");
  fs.cpSync(CLONE, copy, { recursive: true, verbatimSymlinks: true });
  const next = "99.0.0";
  mustRun("npx", ["--no", "--", "lerna", "version", next, "--yes", "--no-push"], copy);

  const committed = (file) => JSON.parse(mustRun("git", ["show", `v${next}:${file}`], copy));
  const lock = committed("package-lock.json");
  for (const folder of ["", ...NAMES.map((name) => `packages/${name}`)]) {
    for (const manifest of [
      committed(path.posix.join(folder, "package.json")),
      lock.packages[folder],
    ]) {
      const ranges = NAMES.flatMap((name) => manifest.dependencies[name] ?? []);
      assert(() => [manifest.version, ...ranges].every((each) => each === next), `./${folder}`);
    }
  }
  assert(() => lock.version === next && committed("lerna.json").version === next);
  expect(mustRun("git", ["status", "--porcelain"], copy)).toBe("");
  mustRun("npm", ["ci", "--dry-run", "--ignore-scripts"], copy);
});
